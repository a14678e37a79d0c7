import { createHmac } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { Webhook } from 'standardwebhooks';
import { type Post, startReceiver } from '../support/listeners.ts';
import { deliver } from '../support/mail.ts';
import { AGENT, type Mailstead, startMailstead } from '../support/mailstead.ts';
import { until } from '../support/until.ts';

let app: Mailstead;
const cleanups: (() => Promise<unknown>)[] = [];

beforeAll(async () => {
  app = await startMailstead({
    MAILSTEAD_WEBHOOK_RETRIES: '20ms,20ms',
    MAILSTEAD_WEBHOOK_TIMEOUT: '3s',
    MAILSTEAD_WEBHOOK_FAILURE_LIMIT: 2,
    // No sweep comes, so every delivery here shows that its job was enough.
    MAILSTEAD_SWEEP_INTERVAL: '1h',
  });
}, 120_000);
afterEach(async () => void (await Promise.all(cleanups.splice(0).map((cleanup) => cleanup()))));
afterAll(() => app?.stop());

/** A receiver and its webhook, both removed after the test. */
async function endpoint(fields = {}, answer?: (post: Post, response: ServerResponse) => unknown) {
  const receiver = await startReceiver(answer);
  const request = { url: `${receiver.url}/hook`, events: ['message.received'], ...fields };
  const { webhook } = (await app.api.post('/v1/webhooks', request)).body;
  const path = `/v1/webhooks/${webhook.id}`;
  cleanups.push(() => app.api.delete(path).then(receiver.stop));
  const deliveries = async (query = '') =>
    (await app.api.get(`${path}/deliveries${query}`)).body.deliveries as any[];
  return {
    ...receiver,
    webhook,
    path,
    deliveries,
    read: async () => (await app.api.get(path)).body.webhook,
    /** Waits for that many deliveries to have the status, and returns them. */
    reach: async (status: string, count = 1) =>
      (await until(`${count} ${status}`, async () => {
        const found = await deliveries(`?status=${status}&limit=100`);
        return found.length === count ? found : undefined;
      }))!,
  };
}

const hmac = (key: string, text: string) => createHmac('sha256', key).update(text).digest('hex');
const verify = (secret: string, { raw, headers }: Post) =>
  new Webhook(secret).verify(raw, headers as Record<string, string>);
const answering = (status: () => number) => (_post: Post, response: ServerResponse) =>
  response.writeHead(status(), { Location: '/elsewhere' }).end();

describe('routes', () => {
  test('shows the secret once, masks headers on reads, and keeps a value that comes back masked', async () => {
    const hook = await endpoint({ headers: { Authorization: 'Bearer abc' } });
    const { secret, ...created } = hook.webhook;
    expect(secret).toMatch(/^whsec_/);
    expect(created).toMatchObject({ headers: { Authorization: 'Bearer abc' }, status: 'ACTIVE' });
    const masked = { ...created, headers: { Authorization: '••••' } };
    expect(await hook.read()).toEqual(masked);
    expect((await app.api.get('/v1/webhooks')).body.webhooks).toEqual([masked]);

    const patched = await app.api.patch(hook.path, { headers: { ...masked.headers, Team: 'é語' } });
    expect(patched.body.webhook.headers).toEqual({ Authorization: 'Bearer abc', Team: 'é語' });
    await app.api.post(`${hook.path}/test`);
    expect(hook.all[0].headers.authorization).toBe('Bearer abc');
    expect(Buffer.from(String(hook.all[0].headers.team), 'latin1').toString()).toBe('é語');

    await app.api.patch(hook.path, { headers: null });
    expect((await hook.read()).headers).toBeNull();
    expect((await app.api.delete(hook.path)).body).toEqual({ deleted: true });
    expect((await app.api.get(hook.path)).status).toBe(404);
  });

  test.each<object>([
    { events: [] },
    { events: ['message.opened'] },
    { url: 'not a URL' },
    { format: 'xml' },
    { headers: { 'x-robotomail-signature': 'a' } },
    { headers: { 'Content-Type': 'text/plain' } },
    { headers: { 'Two words': 'a' } },
    { headers: { ['A'.repeat(257)]: 'a' } },
    { headers: { A: 'a\r\nB: b' } },
    { headers: { A: 'a'.repeat(1025) } },
    { headers: Object.fromEntries([...'abcdefghijk'].map((name) => [name, name])) },
  ])('refuses bad fields, case %#, on creation and on change', async (fields) => {
    const { path, url } = await endpoint();
    const created = await app.api.post('/v1/webhooks', {
      url,
      events: ['message.sent'],
      ...fields,
    });
    expect([created.status, (await app.api.patch(path, fields)).status]).toEqual([400, 400]);
  });

  test("limits a scoped key to its mailboxes' webhooks, and each of those to its mailbox", async () => {
    const { mailbox } = (await app.api.post('/v1/mailboxes', { address: 'scoped' })).body;
    const [wide, own] = [await endpoint(), await endpoint({ mailboxId: mailbox.id })];
    const { key } = (await app.api.post('/v1/api-keys', { mailboxIds: [mailbox.id] })).body;
    const scoped = app.api.as(key);
    const create = async (mailboxId?: string) =>
      (await scoped.post('/v1/webhooks', { url: own.url, events: ['message.sent'], mailboxId }))
        .status;

    expect((await scoped.get('/v1/webhooks')).body.webhooks).toMatchObject([
      { id: own.webhook.id },
    ]);
    expect((await scoped.get(`${wide.path}/deliveries`)).status).toBe(404);
    expect([await create(), await create(app.mailboxId)]).toEqual([400, 404]);
    await deliver(app);
    await wide.reach('DELIVERED');
    expect(await own.deliveries()).toEqual([]);
  });
});

describe('signatures', () => {
  test("signs each format in its vendor's way and by Standard Webhooks", async () => {
    const hooks = [];
    for (const format of ['v1', 'inbox', 'address']) hooks.push(await endpoint({ format }));
    await deliver(app, { subject: 'Grüße' });
    const [v1, inbox, address] = await Promise.all(
      hooks.map(async ({ find, webhook: { secret } }) => ({ secret, ...(await find(() => true)) })),
    );
    for (const post of [v1, inbox, address]) expect(verify(post.secret, post)).toEqual(post.body);

    const [delivery] = await hooks[0].reach('DELIVERED');
    expect(v1.body.data).toMatchObject({ subject: 'Grüße', message_id: delivery.messageId });
    expect(v1.headers).toMatchObject({
      'x-robotomail-signature': hmac(v1.secret, v1.raw),
      'x-robotomail-delivery-id': delivery.id,
    });
    expect(inbox.body).toMatchObject({ event_id: delivery.eventId, message: { to: AGENT } });
    expect(inbox.headers).toMatchObject({
      'x-event-id': delivery.eventId,
      'x-signature': hmac(inbox.secret, `${inbox.headers['x-timestamp']}.${inbox.raw}`),
    });
    const { 'x-inkbox-request-id': id, 'x-inkbox-timestamp': time } = address.headers;
    expect(address.body.data.message).toMatchObject({ subject: 'Grüße', body_state: 'complete' });
    expect(address.headers['x-inkbox-signature']).toBe(
      `sha256=${hmac(address.secret.slice('whsec_'.length), `${id}.${time}.${address.raw}`)}`,
    );
  });

  test('signs with both secrets while a rotation overlaps, and with one when it does not', async () => {
    const { path, all, webhook } = await endpoint();
    const rotate = async (body = {}) => {
      const { secret } = (await app.api.post(`${path}/rotate-secret`, body)).body;
      await app.api.post(`${path}/test`);
      return { secret, ...all.at(-1)! };
    };
    const second = await rotate();
    for (const secret of [webhook.secret, second.secret]) verify(secret, second);
    expect(second.headers).toMatchObject({
      'x-robotomail-signature': hmac(second.secret, second.raw),
      'x-mailstead-previous-signature': hmac(webhook.secret, second.raw),
    });
    const third = await rotate({ overlapSeconds: 0 });
    verify(third.secret, third);
    expect(() => verify(second.secret, third)).toThrow();
  });
});

describe('failures', () => {
  test('retries under one delivery id, follows no redirect, and keeps each attempt', async () => {
    const statuses = [500, 307, 204];
    const hook = await endpoint(
      {},
      answering(() => statuses.shift()!),
    );
    await deliver(app, { attachments: [{ filename: 'a.txt', content: 'abc' }] });
    const [delivery] = await hook.reach('DELIVERED');
    expect(delivery).toMatchObject({ attempts: 3, responseStatus: 204, nextRetryAt: null });
    expect(delivery.history).toMatchObject([
      { number: 1, responseStatus: 500, error: 'The endpoint answered 500' },
      { number: 2, responseStatus: 307, error: expect.stringContaining('redirects') },
      { number: 3, responseStatus: 204, error: null },
    ]);
    expect(hook.all.map(({ path, headers }) => [path, headers['webhook-id']])).toEqual(
      Array(3).fill(['/hook', delivery.id]),
    );
    const download = await fetch(hook.all[2].body.data.attachments[0].download_url);
    expect(await download.text()).toBe('abc');
  });

  test('fails a webhook at the limit, holds its events, and sends them once it is ACTIVE', async () => {
    let status = 500;
    const hook = await endpoint(
      {},
      answering(() => status),
    );
    await deliver(app);
    const [failed] = await hook.reach('FAILED');
    expect(await hook.read()).toMatchObject({ status: 'ACTIVE', failureCount: 1 });
    await deliver(app);
    await hook.reach('FAILED', 2);
    expect(await hook.read()).toMatchObject({ status: 'FAILED', failureCount: 2 });

    status = 200;
    await deliver(app, { subject: 'Held' });
    const { delivery } = (await app.api.post(`${hook.path}/test`)).body;
    expect(delivery).toMatchObject({ event: 'webhook.test', status: 'DELIVERED' });
    expect(await hook.deliveries('?status=PENDING')).toMatchObject([{ attempts: 0 }]);
    await app.api.patch(hook.path, { status: 'ACTIVE' });
    await hook.find(({ body }) => body.data.subject === 'Held');

    const again = await app.api.post(`${hook.path}/deliveries/${failed.id}/redeliver`);
    expect([again.status, again.body.delivery.eventId]).toEqual([201, failed.eventId]);
    await hook.find(({ headers }) => headers['webhook-id'] === again.body.delivery.id);
  });

  test('holds events while PAUSED, pages through them, and says why one was never sent', async () => {
    const hook = await endpoint();
    await app.api.patch(hook.path, { status: 'PAUSED' });
    await Promise.all(Array.from({ length: 25 }, () => deliver(app)));
    const first = (await app.api.get(`${hook.path}/deliveries`)).body;
    const rest = await hook.deliveries(`?cursor=${first.nextCursor}`);
    expect([first.deliveries.length, hook.all.length]).toEqual([20, 0]);
    expect(new Set([...first.deliveries, ...rest].map(({ eventId }) => eventId)).size).toBe(25);

    const [gone] = rest;
    await app.api.delete(`/v1/mailboxes/${app.mailboxId}/messages/${gone.messageId}`);
    await app.api.patch(hook.path, { status: 'ACTIVE' });
    await hook.reach('DELIVERED', 24);
    expect(await hook.reach('FAILED')).toMatchObject([
      { id: gone.id, history: [{ error: expect.stringContaining('deleted') }] },
    ]);
    expect((await app.api.post(`${hook.path}/deliveries/${gone.id}/redeliver`)).status).toBe(422);
  }, 60_000);

  test('gives up on a silent endpoint, and reads little of an endless answer', async () => {
    const silent = await endpoint({}, () => undefined);
    const endless = await endpoint({}, (_post, response) => {
      const pour = () => response.write(Buffer.alloc(2 ** 16), (error) => error || pour());
      pour();
    });
    const [timedOut, cut] = await Promise.all(
      [silent, endless].map(async ({ path }) => (await app.api.post(`${path}/test`)).body.delivery),
    );
    expect(timedOut.history).toMatchObject([
      { responseStatus: null, error: 'No response within 3 s' },
    ]);
    expect(cut.status).toBe('DELIVERED');
    expect((await silent.read()).failureCount).toBe(0);
  }, 30_000);
});
