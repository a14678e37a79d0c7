import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { createAccount } from '../support/accounts.ts';
import { startReceiver } from '../support/listeners.ts';
import { deliver, startSmtpSink } from '../support/mail.ts';
import { ADMIN_KEY, API_KEY, type Mailstead, startMailstead } from '../support/mailstead.ts';
import { requestStream } from '../support/streams.ts';
import { until } from '../support/until.ts';
import { scrape } from './commands.ts';

const TOKEN = 'metrics-token-for-tests';
let app: Mailstead;
let refuser: Awaited<ReturnType<typeof startReceiver>>;
let relay: Awaited<ReturnType<typeof startSmtpSink>>;

beforeAll(async () => {
  refuser = await startReceiver((_post, response) => response.writeHead(500).end());
  relay = await startSmtpSink({
    onRcptTo: (_to, _session, done) =>
      done(Object.assign(new Error('Busy'), { responseCode: 451 })),
  });
  app = await startMailstead({
    MAILSTEAD_METRICS_TOKEN: TOKEN,
    MAILSTEAD_OUTBOUND: relay.url,
    MAILSTEAD_SEND_RETRIES: '1h',
    MAILSTEAD_WEBHOOK_RETRIES: '1h',
    MAILSTEAD_RETENTION_INTERVAL: '100ms',
    MAILSTEAD_MESSAGE_RETENTION: '90d',
    MAILSTEAD_DELETION_BATCH: 2,
    MAILSTEAD_SWEEP_INTERVAL: '250ms',
  });
});
afterAll(() => Promise.all([app?.stop(), refuser.stop(), relay.stop()]));

const hook = () => ({ url: refuser.url, events: ['message.received'] });
const letter = { to: ['ada@example.com'], subject: 'Out', bodyText: 'Hi' };
const newAccount = () => createAccount(app, { plan: 'unlimited' });

describe('metrics', () => {
  test('open to their token and the admin key only', async () => {
    const status = async (key?: string) => (await app.api.as(key).get('/metrics')).status;
    const keys = [TOKEN, ADMIN_KEY, API_KEY, undefined];
    expect(await Promise.all(keys.map(status))).toEqual([200, 200, 401, 401]);
    expect((await app.api.as(TOKEN).get('/v1/admin/accounts')).status).toBe(401);
  });

  test('count mail, failures, connections and waiting work', async () => {
    const { webhook } = (await app.api.post('/v1/webhooks', hook())).body;
    const stream = await requestStream(app.streamUrl, API_KEY);
    await deliver(app);
    await expect(deliver(app, { to: 'nobody@mailstead.test' })).rejects.toThrow('550');
    await app.api.post(`/v1/mailboxes/${app.mailboxId}/messages`, letter);
    const shows = (expected: Record<string, number>) =>
      until('the metrics', async () => {
        expect(await scrape(app.url, TOKEN)).toMatchObject(expected);
        return true;
      });
    await shows({
      'mailstead_events_total{type="message.received"}': 1,
      'mailstead_smtp_refusals_total{cause="unknown"}': 1,
      'mailstead_send_results_total{status="QUEUED"}': 1,
      'mailstead_webhook_attempts_total{status="PENDING"}': 1,
      'mailstead_api_request_seconds_count{method="POST",route="/v1/webhooks",status="201"}': 1,
      'mailstead_event_lag_seconds_count{channel="stream"}': 1,
      'mailstead_event_lag_seconds_count{channel="webhook"}': 1,
      'mailstead_connections{protocol="SSE"}': 1,
      'mailstead_connections{protocol="SMTP"}': 0,
      'mailstead_queue_depth{queue="send",state="scheduled"}': 1,
      'mailstead_queue_depth{queue="webhook",state="scheduled"}': 1,
      'mailstead_queue_age_seconds{queue="send"}': 0,
    });
    stream.close();

    await app.api.patch(`/v1/webhooks/${webhook.id}`, { status: 'PAUSED' });
    // As if the job had been queued and no worker had come for it.
    await app.sql(
      `UPDATE outbox SET "dueAt" = now() - interval '1h', "enqueuedAt" = now() + interval '1h'`,
    );
    await shows({
      'mailstead_queue_depth{queue="webhook",state="held"}': 1,
      'mailstead_queue_depth{queue="send",state="due"}': 1,
    });
    const age = (await scrape(app.url, TOKEN))['mailstead_queue_age_seconds{queue="send"}'];
    expect(age).toBeGreaterThanOrEqual(3599);
  });
});

describe('retention', () => {
  const countBlobs = async () => {
    const entries = await readdir(join(app.dataDir, 'blobs'), {
      recursive: true,
      withFileTypes: true,
    });
    return entries.filter((entry) => entry.isFile()).length;
  };
  const storageOf = async (id: string) =>
    Number((await app.sql('SELECT * FROM accounts WHERE id = $1', [id]))[0].storageUsedBytes);

  test('cuts the event log from its old end, up to an event that is young or still needed', async () => {
    const { id, api, mailbox } = await newAccount();
    const receive = () => deliver(app, { to: mailbox.fullAddress });
    await receive();
    const [first] = (await api.get('/v1/events/log')).body.events;
    await receive();
    const { webhook } = (await api.post('/v1/webhooks', hook())).body;
    for (let count = 0; count < 3; count++) await receive();
    const startsAt = (sequence: number) =>
      until(`the log to start at ${sequence}`, async () => {
        const rows = await app.sql(
          'SELECT sequence::int FROM events WHERE "accountId" = $1 ORDER BY 1',
          [id],
        );
        return rows[0].sequence === sequence && rows.map((row) => row.sequence);
      });

    await app.sql(
      `UPDATE events SET "createdAt" = now() - interval '31 days' WHERE "accountId" = $1 AND sequence <> 4`,
      [id],
    );
    expect(await startsAt(3)).toEqual([3, 4, 5]);
    await api.delete(`/v1/webhooks/${webhook.id}`);
    expect(await startsAt(4)).toEqual([4, 5]);
    expect((await api.get(`/v1/events/log?after=${first.id}`)).body.gap).toBe(true);
  });

  test('removes old uploads that were never sent, with their storage and blobs', async () => {
    const { id, api, mailbox } = await newAccount();
    const upload = async () => {
      const form = new FormData();
      form.set('file', new Blob(['12345']), 'five.txt');
      return (await api.post('/v1/attachments', form)).body.id;
    };
    const [sent, young] = [await upload(), await upload()];
    await api.post(`/v1/mailboxes/${mailbox.id}/messages`, { ...letter, attachments: [sent] });
    const before = [await storageOf(id), await countBlobs()];
    for (let count = 0; count < 3; count++) await upload();

    await app.sql(
      `UPDATE attachments SET "createdAt" = now() - interval '8 days' WHERE "accountId" = $1 AND id <> $2`,
      [id, young],
    );
    await until('the blobs to go', async () => (await countBlobs()) === before[1]);
    expect(await storageOf(id)).toBe(before[0]);
    for (const kept of [sent, young])
      expect((await api.get(`/v1/attachments/${kept}`)).status).toBe(200);
  });

  test('removes old mail and recounts its threads, but keeps what is still being sent', async () => {
    const { id, api, mailbox } = await newAccount();
    const path = `/v1/mailboxes/${mailbox.id}`;
    const to = mailbox.fullAddress;
    const roots = ['<a@example.com>', '<b@example.com>', '<c@example.com>'];
    const blobs = await countBlobs();
    for (const messageId of roots)
      await deliver(app, { to, messageId, attachments: [{ filename: 'a.txt', content: 'a' }] });
    const oldBytes = await storageOf(id);
    await api.post(`${path}/messages`, letter);
    for (const inReplyTo of roots) await deliver(app, { to, inReplyTo });
    const allBytes = await storageOf(id);

    await app.sql(
      `UPDATE messages SET "createdAt" = "createdAt" - interval '91 days' WHERE "mailboxId" = $1 AND "inReplyTo" IS NULL`,
      [mailbox.id],
    );
    await until('the blobs to go', async () => (await countBlobs()) === blobs);
    expect(await storageOf(id)).toBe(allBytes - oldBytes);
    const { threads } = (await api.get(`${path}/threads`)).body;
    expect(threads.map(({ messageCount }: any) => messageCount)).toEqual([1, 1, 1, 1]);
  });

  test('removes old webhook deliveries', async () => {
    const { api, mailbox } = await newAccount();
    const { webhook } = (await api.post('/v1/webhooks', hook())).body;
    for (let count = 0; count < 2; count++) await deliver(app, { to: mailbox.fullAddress });
    const left = async () =>
      (await api.get(`/v1/webhooks/${webhook.id}/deliveries`)).body.deliveries;
    const [young, old] = await left();
    await app.sql(
      `UPDATE webhook_deliveries SET "createdAt" = now() - interval '31 days' WHERE id = $1`,
      [old.id],
    );
    // The worker prunes when it starts, and then hourly.
    await app.restart();
    await until('a delivery to go', async () => (await left()).length < 2);
    expect(await left()).toMatchObject([{ id: young.id }]);
  });

  test('removes expired sessions only', async () => {
    const { id } = await newAccount();
    await app.sql(
      `INSERT INTO sessions (id, "accountId", hash, "expiresAt")
       SELECT gen_random_uuid(), $1, ends, now() + ends::interval FROM unnest(ARRAY['-1h', '1h']) ends`,
      [id],
    );
    const left = () => app.sql('SELECT hash FROM sessions WHERE "accountId" = $1', [id]);
    await until('a session to go', async () => (await left()).length < 2);
    expect(await left()).toEqual([{ hash: '1h' }]);
  });
});
