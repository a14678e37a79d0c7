import { createHmac, randomBytes } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { simpleParser } from 'mailparser';
import { createAccount, scopedKey } from '../support/accounts.ts';
import type { Reply } from '../support/api.ts';
import { startReceiver } from '../support/listeners.ts';
import { deliver, type SmtpSink, startSmtpSink } from '../support/mail.ts';
import { type Mailstead, startMailstead } from '../support/mailstead.ts';
import { until } from '../support/until.ts';

let app: Mailstead;
let relay: SmtpSink;
let receiver: Awaited<ReturnType<typeof startReceiver>>;

beforeAll(async () => {
  relay = await startSmtpSink();
  receiver = await startReceiver(({ path }, response) =>
    response.writeHead(path === '/broken' ? 500 : 200).end(),
  );
  app = await startMailstead({ MAILSTEAD_OUTBOUND: relay.url, MAILSTEAD_MAX_SUBSCRIPTIONS: 2 });
}, 120_000);
afterAll(() => Promise.all([app?.stop(), relay.stop(), receiver.stop()]));

async function newInbox(fields = {}) {
  const { status, body } = await app.api.post('/v1/inboxes', fields);
  expect(status).toBe(201);
  return { ...body, path: `/v1/inboxes/${body.id}` };
}

const refusal = ({ status, body }: Reply) => [status, body.error];
const hmac = (key: string, text: string) => createHmac('sha256', key).update(text).digest('hex');
const sentTo = async (address: string) =>
  simpleParser(
    (await until('the relay', () => relay.received.find(({ to }) => to.includes(address))))!.raw,
  );

describe('inboxes', () => {
  test('creates, lists newest first, changes and deletes', async () => {
    const { path, ...inbox } = await newInbox({ mailboxName: 'sales.eu', displayName: 'Sales' });
    expect(inbox).toMatchObject({ address: 'sales.eu@mailstead.test', webhookUrl: null });
    expect((await app.api.get('/v1/inboxes?limit=1')).body).toEqual({ data: [inbox], total: 2 });
    expect((await app.api.patch(path, { displayName: null })).body).toEqual({
      ...inbox,
      displayName: null,
    });
    expect((await app.api.delete(path)).status).toBe(204);
    expect(refusal(await app.api.get(path))).toEqual([404, 'not_found']);
    expect((await app.api.as().get('/health')).status).toBe(200);
  });

  test.each([
    [{ mailboxName: 'ab' }, 400, 'invalid_mailbox_name'],
    [{ mailboxName: 'a..b' }, 400, 'invalid_mailbox_name'],
    [{ mailboxName: 'agent' }, 409, 'address_taken'],
    [{ webhookUrl: 'ftp://127.0.0.1/' }, 422, 'invalid_webhook_url'],
    [{ domain: 'example.org' }, 400, 'bad_request'],
    [{ podId: 'pod' }, 400, 'bad_request'],
  ])('refuses %j and makes nothing', async (fields, status, code) => {
    const total = async () => (await app.api.get('/v1/inboxes')).body.total;
    const before = await total();
    expect(refusal(await app.api.post('/v1/inboxes', fields))).toEqual([status, code]);
    expect(await total()).toBe(before);
  });

  test('posts to its webhookUrl an event whose message the thread route then has', async () => {
    const inbox = await newInbox({ webhookUrl: `${receiver.url}/inbox`, externalId: 'user-7' });
    await deliver(app, {
      to: 'list@example.com',
      cc: inbox.address,
      envelope: { from: 'ada@example.com', to: inbox.address },
    });
    const { headers, raw, body } = await receiver.find(({ path }) => path === '/inbox');
    expect(body).toMatchObject({ inbox_id: inbox.id, external_id: 'user-7' });
    expect(headers['x-signature']).toBe(
      hmac(inbox.webhookSecret, `${headers['x-timestamp']}.${raw}`),
    );
    expect((await app.api.get(`/v1/threads/${body.thread_id}/messages`)).body).toMatchObject({
      isRead: false,
      data: [
        {
          id: body.message.id,
          toAddr: inbox.address,
          headerTo: 'list@example.com',
          deliveryRole: 'cc',
        },
      ],
    });
  });

  test('tests, rotates and clears its webhook', async () => {
    const { path } = await newInbox();
    const runTest = () => app.api.post(`${path}/webhook/test`);
    expect(refusal(await runTest())).toEqual([400, 'no_webhook_url']);
    const set = (name: string) => app.api.patch(path, { webhookUrl: `${receiver.url}/${name}` });
    const racing = await Promise.all([set('broken'), set('broken')]);
    expect(racing.filter(({ body }) => body.webhookSecret)).toHaveLength(1);
    expect(refusal(await runTest())).toEqual([502, 'webhook_failed']);

    await set('mended');
    const { webhookSecret } = (await app.api.post(`${path}/webhook/rotate-secret`)).body;
    expect((await runTest()).body.ok).toBe(true);
    const { headers, raw } = await receiver.find((post) => post.path === '/mended');
    expect(headers['x-signature']).toBe(hmac(webhookSecret, `${headers['x-timestamp']}.${raw}`));
    expect((await app.api.patch(path, { webhookUrl: null })).body.webhookUrl).toBeNull();
  });

  test("gives an inbox key 403 outside its scope, and another account's key 404", async () => {
    const [own, other] = [await newInbox(), await newInbox()];
    const { id, token } = (await app.api.post(`${own.path}/api-keys`, { name: 'bot' })).body;
    const bot = app.api.as(token);
    expect((await bot.get('/v1/inboxes')).body).toMatchObject({ data: [{ id: own.id }], total: 1 });
    for (const reply of [
      bot.get(other.path),
      bot.post(`${own.path}/api-keys`),
      bot.patch(own.path, {}),
    ])
      expect(refusal(await reply)).toEqual([403, 'forbidden']);
    expect(refusal(await (await createAccount(app)).api.get(own.path))).toEqual([404, 'not_found']);

    expect((await app.api.delete(`${other.path}/api-keys/${id}`)).status).toBe(404);
    expect((await app.api.get(`${own.path}/api-keys`)).body.data).toMatchObject([
      { id, name: 'bot' },
    ]);
    expect((await app.api.delete(`${own.path}/api-keys/${id}`)).status).toBe(204);
    expect(refusal(await bot.get(own.path))).toEqual([401, 'unauthorized']);

    for (let n = 0; n < 20; n++) await app.api.post(`${own.path}/api-keys`);
    expect(refusal(await app.api.post(`${own.path}/api-keys`))).toEqual([
      422,
      'api_key_limit_reached',
    ]);
  }, 30_000);
});

describe('mail', () => {
  test('replies in a thread with a quote, once for one key, and marks the thread read', async () => {
    const { path, address } = await newInbox();
    await deliver(app, { to: address, subject: 'Order', text: 'Where is it?' });
    const unread = async () => (await app.api.get(`${path}/threads?is_read=false`)).body;
    const threadId = (await unread()).data[0].id;
    const send = (body: string) =>
      app.api.post(
        `${path}/send`,
        { to: 'reply@example.com', body, threadId },
        { 'Idempotency-Key': 'k' },
      );

    const first = await send('Ask <bob@example.com>');
    expect([first.status, first.body.threadId]).toEqual([200, threadId]);
    expect(await sentTo('reply@example.com')).toMatchObject({
      subject: 'Re: Order',
      html: false,
      text: expect.stringMatching(/^Ask <bob@example.com>[^]*> Where is it\?/),
    });
    expect((await send('Ask <bob@example.com>')).body.messageId).toBe(first.body.messageId);
    expect((await send('Other')).status).toBe(409);
    expect((await app.api.get(`${path}/messages?direction=outbound`)).body.total).toBe(1);

    expect((await unread()).total).toBe(0);
    expect((await app.api.patch(`/v1/threads/${threadId}`, { is_read: false })).body).toEqual({
      ok: true,
    });
    expect((await unread()).total).toBe(1);
  });

  test('sends a form with files, repeated cc and an HTML body', async () => {
    const { path } = await newInbox();
    const bytes = randomBytes(200_000);
    const form = new FormData();
    form.append('attachments', new Blob([bytes]), 'résumé.bin');
    const fields = {
      to: 'form@example.com',
      subject: 'Grüße',
      body: '<p>Hello</p>',
      includeQuote: 'false',
    };
    for (const [name, value] of Object.entries(fields)) form.append(name, value);
    for (const cc of ['a@example.com', 'b@example.com']) form.append('cc', cc);

    expect((await app.api.post(`${path}/send`, form)).status).toBe(200);
    const mail = await sentTo('b@example.com');
    expect([mail.subject, mail.text?.trim(), mail.attachments[0].filename]).toEqual([
      'Grüße',
      'Hello',
      'résumé.bin',
    ]);
    expect(mail.html).toContain('<p>Hello</p>');
    expect(mail.attachments[0].content.equals(bytes)).toBe(true);
  });

  const part = '--b\r\nContent-Disposition: form-data; name="attachments"; filename="a"\r\n\r\nabc';
  test.each<[string, unknown, string?]>([
    ['no subject', { to: 'a@example.com', body: 'Hi' }],
    ['a list as `to`', { to: ['a@example.com'], subject: 'Hi', body: 'Hi' }],
    ['files in JSON', { to: 'a@example.com', subject: 'Hi', body: 'Hi', attachments: [{}] }],
    ['a form with no boundary', 'abc', 'multipart/form-data'],
    ['a form that breaks off', part, 'multipart/form-data; boundary=b'],
    [
      'a form of countless parts',
      `${`${part}\r\n`.repeat(1100)}--b--`,
      'multipart/form-data; boundary=b',
    ],
  ])('refuses a send with %s', async (_name, body, type = 'application/json') => {
    const reply = await app.api.post(`/v1/inboxes/${app.mailboxId}/send`, body, {
      'Content-Type': type,
    });
    expect(refusal(reply)).toEqual([400, 'bad_request']);
  });

  test('serves attachments by name or id, and leaves v1 its text route', async () => {
    const { path, address } = await newInbox();
    const files = [
      { filename: 'a b#1.txt', content: 'first' },
      { filename: 'text', content: 'second' },
      { filename: 'noise.bin', content: Buffer.alloc(100) },
    ];
    await deliver(app, { to: address, attachments: files });
    const [named, awkward, noise] = (await app.api.get(`${path}/messages`)).body.data[0]
      .attachments;

    const { status, headers, body } = await app.api.get(named.url);
    expect([status, String(body)]).toEqual([302, 'first']);
    expect(await (await fetch(headers.get('location')!)).text()).toBe('first');
    expect(String((await app.api.get(awkward.url)).body)).toBe('second');
    expect((await app.api.get(`${named.url}/text`)).body).toMatchObject({ text: 'first' });
    expect((await app.api.get(`${noise.url}/text`)).status).toBe(422);
    expect((await app.api.get(`/v1/attachments/${named.id}/text`)).body.text).toBe('first');
  }, 60_000);
});

describe("the address API's subscriptions", () => {
  const SUBSCRIPTIONS = '/api/v1/webhooks/subscriptions';
  const fieldsFor = (mailbox_id: string, name: string) => ({
    mailbox_id,
    url: `${receiver.url}/${name}`,
    event_types: ['message.received', 'message.bounced'],
  });

  test("sign with the account's key, which is shown once and rotates for all of them", async () => {
    const { api, mailbox, slug } = await createAccount(app);
    const create = (name: string) => api.post(SUBSCRIPTIONS, fieldsFor(mailbox.id, name));
    expect((await api.get('/api/v1/signing-keys')).body).toEqual({
      configured: false,
      created_at: null,
    });
    const [first, second, third] = [
      await create('one'),
      await create('two'),
      await create('three'),
    ];
    expect([first.status, second.body.signing_key, third.status]).toEqual([201, undefined, 409]);
    expect((await api.get(`/v1/webhooks/${first.body.id}`)).body.webhook.events).toContain(
      'message.complaint',
    );

    const expectSigned = async (subject: string, key: string) => {
      await deliver(app, { to: mailbox.fullAddress, subject });
      for (const name of ['/one', '/two']) {
        const { headers, raw } = await receiver.find(
          ({ path, body }) => path === name && body.data.message.subject === subject,
        );
        const text = `${headers['x-inkbox-request-id']}.${headers['x-inkbox-timestamp']}.${raw}`;
        expect(headers['x-inkbox-signature']).toBe(
          `sha256=${hmac(key.replace('whsec_', ''), text)}`,
        );
      }
    };
    await expectSigned('Before', first.body.signing_key);
    await expectSigned(
      'After',
      (await api.post(`/api/v1/identities/${slug}/signing-key`)).body.signing_key,
    );

    const path = `${SUBSCRIPTIONS}/${second.body.id}`;
    expect((await api.get(path)).body).toMatchObject(fieldsFor(mailbox.id, 'two'));
    await api.patch(path, { event_types: ['message.sent'] });
    const { subscriptions } = (await api.get(`${SUBSCRIPTIONS}?event_type=message.sent`)).body;
    expect(subscriptions).toMatchObject([{ id: second.body.id }]);
    expect([(await app.api.get(path)).status, (await api.delete(path)).status]).toEqual([404, 204]);
  }, 30_000);

  test("never let a scoped key learn or change the account's key", async () => {
    const { api, mailbox } = await createAccount(app);
    const scoped = await scopedKey(api, [mailbox.id]);
    expect(
      (await scoped.post(SUBSCRIPTIONS, fieldsFor(mailbox.id, 'own'))).body.signing_key,
    ).toBeDefined();
    expect((await api.get('/api/v1/signing-keys')).body.configured).toBe(false);
    expect((await scoped.post('/api/v1/signing-keys')).status).toBe(403);
  });
});
