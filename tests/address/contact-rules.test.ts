import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { scopedKey } from '../support/accounts.ts';
import type { Api } from '../support/api.ts';
import { openStream } from '../support/listeners.ts';
import { API_KEY, type Mailstead, startMailstead } from '../support/mailstead.ts';
import { newMailbox, type TestMailbox } from './mailbox.ts';

let app: Mailstead;
let api: Api;

beforeAll(async () => {
  app = await startMailstead({ MAILSTEAD_INDEX_INTERVAL: '1h' });
  api = app.api;
});
afterAll(() => app?.stop());

describe('contact rules', () => {
  const addRule = (box: TestMailbox, action: string, target: string, client = api) =>
    client.post(`${box.path}/contact-rules`, {
      action,
      match_type: target.includes('@') ? 'exact_email' : 'domain',
      match_target: target,
    });

  test('keep blocked mail in its folder, out of lists, search and events', async () => {
    const box = await newMailbox(app);
    const stream = await openStream(app.streamUrl, API_KEY, `?mailboxId=${box.id}`);
    await addRule(box, 'block', 'Example.COM');
    await addRule(box, 'allow', 'ada@example.com');
    await box.receive({ from: 'eve@example.com', subject: 'Offer' });
    const { id } = await box.receive({ subject: 'Offer from Ada' });
    await stream.find((event) => JSON.stringify(event).includes(id)).finally(stream.close);

    expect(stream.all).toHaveLength(1);
    expect(await box.subjects()).toEqual(['Offer from Ada']);
    expect(await box.subjects('threads')).toEqual(['Offer from Ada']);
    expect(await box.search('offer')).toEqual(['Offer from Ada']);
    expect(await box.subjects('threads?folder=blocked')).toEqual(['Offer']);
  });

  test('let the owner take a thread out of the blocked folder, which then threads as any other', async () => {
    const box = await newMailbox(app);
    await addRule(box, 'block', 'eve@example.com');
    const messageId = `<${randomUUID()}@example.com>`;
    await box.receive({ from: 'eve@example.com', subject: 'Offer', messageId });
    const [{ id }] = await box.list('threads?folder=blocked');
    const thread = `${box.path}/threads/${id}`;

    expect((await (await scopedKey(api, [box.id])).patch(thread, { folder: 'inbox' })).status).toBe(
      403,
    );
    await api.patch(thread, { folder: 'inbox' });
    expect(await box.search('offer')).toEqual(['Offer']);

    await box.receive({ from: 'eve@example.com', subject: 'Re: Offer', inReplyTo: messageId });
    const reply = await box.receive({ subject: 'My view', inReplyTo: messageId });
    expect((await api.get(thread)).body.messages).toMatchObject([
      { subject: 'Offer' },
      { id: reply.id },
    ]);
  });

  test('pass only allowed senders in whitelist mode, and count for nothing while paused', async () => {
    const box = await newMailbox(app);
    await addRule(box, 'block', 'example.net');
    const { body: rule } = await addRule(box, 'allow', 'ada@example.com');
    expect(
      (await api.patch(box.path, { filter_mode: 'whitelist' })).body.filter_mode_change_notice,
    ).toEqual({
      new_filter_mode: 'whitelist',
      redundant_rule_action: 'block',
      redundant_rule_count: 1,
    });
    await box.receive({ subject: 'Allowed' });
    await box.receive({ from: 'bo@example.org', subject: 'Stranger' });
    await api.patch(`${box.path}/contact-rules/${rule.id}`, { status: 'paused' });
    await box.receive({ subject: 'Paused' });
    expect(await box.subjects()).toEqual(['Allowed']);
  });

  test('are unique by target, and the same on every route', async () => {
    const box = await newMailbox(app);
    const { body: rule } = await addRule(box, 'block', 'Eve@bücher.example');
    expect(await addRule(box, 'allow', 'eve@xn--bcher-kva.example')).toMatchObject({
      status: 409,
      body: { detail: { existing_rule_id: rule.id } },
    });
    expect((await addRule(box, 'block', 'not a domain')).status).toBe(400);
    expect((await api.get(`/api/v1/mail/contact-rules?mailbox_id=${box.id}`)).body).toEqual([rule]);
    expect(
      (await api.get(`/api/v1/identities/${box.address}/mail-contact-rules/${rule.id}`)).body,
    ).toEqual(rule);
    expect((await api.get(`${box.path}/contact-rules?action=allow`)).body).toEqual([]);

    const v1Rules = `${box.v1}/contact-rules`;
    expect((await api.patch(`${v1Rules}/${rule.id}`, { paused: true })).body.rule.paused).toBe(
      true,
    );
    await api.delete(`${v1Rules}/${rule.id}`);
    const added = await api.post(v1Rules, {
      action: 'allow',
      matchType: 'domain',
      matchTarget: 'example.org',
    });
    expect((await api.get(v1Rules)).body.rules).toEqual([added.body.rule]);
  });

  test('can be tightened by a scoped key, but not loosened', async () => {
    const box = await newMailbox(app);
    const scoped = await scopedKey(api, [box.id]);
    const { status, body: rule } = await addRule(box, 'block', 'example.com', scoped);
    expect(status).toBe(201);
    const refused = await Promise.all([
      addRule(box, 'allow', 'ada@example.com', scoped),
      scoped.delete(`${box.path}/contact-rules/${rule.id}`),
      scoped.patch(box.path, { filter_mode: 'whitelist' }),
      scoped.patch(box.v1, { filterMode: 'whitelist' }),
    ]);
    expect(refused.map((reply) => reply.status)).toEqual([403, 403, 403, 403]);
  });
});
