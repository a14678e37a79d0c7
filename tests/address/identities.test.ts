import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { createAccount } from '../support/accounts.ts';
import type { Api } from '../support/api.ts';
import { type Mailstead, startMailstead } from '../support/mailstead.ts';

let app: Mailstead;
let api: Api;

beforeAll(async () => {
  app = await startMailstead({ MAILSTEAD_INDEX_INTERVAL: '1h' });
  api = app.api;
});
afterAll(() => app?.stop());

describe('identities', () => {
  test('are mailboxes, known by handle or address', async () => {
    const created = await api.post('/api/v1/identities/', {
      agent_handle: 'sales-agent',
      display_name: 'Sales',
      mailbox: { email_local_part: 'sales', sending_domain: 'mailstead.test' },
    });
    expect(created).toMatchObject({
      status: 201,
      body: { mailbox: { email_address: 'sales@mailstead.test' } },
    });
    for (const name of ['sales-agent', '@Sales-Agent', 'sales@mailstead.test'])
      expect((await api.get(`/api/v1/identities/${name}`)).body).toEqual(created.body);
    expect((await api.get('/api/v1/identities/agent')).body.id).toBe(app.mailboxId);
    expect((await api.get('/api/v1/identities/')).body).toContainEqual(created.body);
    expect(
      (await (await createAccount(app)).api.get('/api/v1/identities/sales-agent')).status,
    ).toBe(404);
  });

  test('cannot share a handle', async () => {
    const identity = { agent_handle: 'agent', mailbox: { email_local_part: 'second' } };
    expect(await api.post('/api/v1/identities/', identity)).toMatchObject({
      status: 409,
      body: { detail: { error: 'agent_handle_unavailable' } },
    });
  });

  test('whoami describes the key', async () => {
    const { key } = (await api.post('/v1/api-keys', { name: 'bot', mailboxIds: [app.mailboxId] }))
      .body;
    expect((await api.get('/api/whoami')).body.auth_subtype).toBe('api_key.admin_scoped');
    expect((await api.as(key).get('/api/whoami')).body).toMatchObject({
      auth_subtype: 'api_key.agent_scoped.claimed',
      label: 'bot',
    });
  });
});
