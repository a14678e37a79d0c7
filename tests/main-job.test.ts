import { createHmac, randomBytes } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { simpleParser } from 'mailparser';
import { openSocket, openStream, startReceiver } from './support/listeners.ts';
import { deliver, type SmtpSink, startSmtpSink } from './support/mail.ts';
import {
  AGENT,
  API_KEY,
  type Cluster,
  type Env,
  type Mailstead,
  startCluster,
  startMailstead,
} from './support/mailstead.ts';
import { describeWith } from './support/programs.ts';
import { REDIS } from './support/redis.ts';

function mainJob(start: (settings: Env) => Promise<Mailstead | Cluster>) {
  const attachment = randomBytes(100_000);
  let app: Mailstead | Cluster;
  let relay: SmtpSink;
  let stream: Awaited<ReturnType<typeof openStream>>;
  let socket: Awaited<ReturnType<typeof openSocket>>;
  let receiver: Awaited<ReturnType<typeof startReceiver>>;
  let secret: string;
  let mailbox: string;
  let received: any;

  beforeAll(async () => {
    [relay, receiver] = await Promise.all([startSmtpSink(), startReceiver()]);
    app = await start({ MAILSTEAD_OUTBOUND: relay.url });
    mailbox = `/v1/mailboxes/${app.mailboxId}`;
    secret = (
      await app.api.post('/v1/webhooks', { url: receiver.url, events: ['message.received'] })
    ).body.webhook.secret;
    stream = await openStream(app.streamUrl, API_KEY);
    socket = await openSocket(app.streamUrl, API_KEY);
    socket.send({ type: 'subscribe' });
    await socket.find(({ type }) => type === 'subscribed');

    await deliver(app, {
      messageId: '<first@example.com>',
      subject: 'Invoice 7',
      text: 'It is attached.',
      attachments: [{ filename: 'invoice.pdf', content: attachment }],
    });
    // No waiting: the 250 promises that it is there.
    [received] = (await app.api.get(`${mailbox}/messages`)).body.messages;
  }, 120_000);

  afterAll(async () => {
    stream?.close();
    socket?.close();
    await Promise.all([app?.stop(), relay.stop(), receiver.stop()]);
  });

  test('shows received mail in the list, the single read and both thread routes', async () => {
    expect(received).toMatchObject({
      direction: 'INBOUND',
      status: 'RECEIVED',
      messageId: '<first@example.com>',
      fromAddress: 'ada@example.com',
      toAddresses: [AGENT],
      attachments: [{ filename: 'invoice.pdf', sizeBytes: attachment.length }],
    });
    expect((await app.api.get(`${mailbox}/messages/${received.id}`)).body.message).toEqual(
      received,
    );
    const { threads } = (await app.api.get(`${mailbox}/threads`)).body;
    expect(threads).toMatchObject([
      { id: received.threadId, subject: 'Invoice 7', participants: ['ada@example.com', AGENT] },
    ]);
    expect(
      (await app.api.get(`${mailbox}/threads/${received.threadId}`)).body.thread.messages,
    ).toEqual([received]);
  });

  test.each(['nobody@mailstead.test', 'someone@example.org'])('refuses %s at RCPT', async (to) => {
    await expect(deliver(app, { to })).rejects.toMatchObject({
      responseCode: 550,
      command: 'RCPT TO',
    });
  });

  test('announces it over SSE, with a URL for the same bytes', async () => {
    const { id, data } = await stream.find(({ event }) => event === 'message.received');
    expect(id).toMatch(/^\d{13}-0001-[0-9a-f]{4}$/);
    expect(data).toMatchObject({
      message_id: received.id,
      mailbox_address: AGENT,
      from: 'ada@example.com',
      subject: 'Invoice 7',
    });
    expect(attachment.equals((await app.api.as().get(data.attachments[0].download_url)).body)).toBe(
      true,
    );
  });

  test('announces it over WebSocket', async () => {
    expect(await socket.find(({ event }) => event === 'message.received')).toMatchObject({
      inbox_id: app.mailboxId,
      thread_id: received.threadId,
      message: { id: received.id, rfc_message_id: '<first@example.com>', to: AGENT },
    });
  });

  test('posts it to a webhook, signed', async () => {
    const { headers, raw, body } = await receiver.find(() => true);
    expect(body).toMatchObject({ event: 'message.received', data: { message_id: received.id } });
    expect(headers['x-robotomail-signature']).toBe(
      createHmac('sha256', secret).update(raw).digest('hex'),
    );
  });

  test('sends a reply through the relay, in the same thread', async () => {
    const reply = {
      to: ['ada@example.com'],
      subject: 'Paid',
      bodyText: 'Thanks.',
      inReplyTo: received.messageId,
    };
    const { status, body } = await app.api.post(`${mailbox}/messages`, reply);
    expect([status, body.message]).toMatchObject([
      201,
      { status: 'SENT', threadId: received.threadId },
    ]);
    expect(relay.received).toMatchObject([{ to: ['ada@example.com'] }]);
    expect(await simpleParser(relay.received[0].raw)).toMatchObject({
      messageId: body.message.messageId,
      inReplyTo: received.messageId,
      references: received.messageId,
    });
    expect((await stream.find(({ event }) => event === 'message.sent')).data.message_id).toBe(
      body.message.id,
    );
  });

  test('delivers mail between local mailboxes inside', async () => {
    const other = (await app.api.post('/v1/mailboxes', { address: 'helper' })).body.mailbox;
    const relayed = relay.received.length;
    const sent = await app.api.post(`${mailbox}/messages`, {
      to: [other.fullAddress],
      subject: 'Inside',
      bodyText: 'Hi',
    });
    const { data } = await stream.find(({ event }) => event === 'message.delivered');
    expect(data).toMatchObject({
      message_id: sent.body.message.id,
      recipients: [other.fullAddress],
    });
    expect((await app.api.get(`/v1/mailboxes/${other.id}/messages`)).body.messages).toMatchObject([
      { subject: 'Inside', fromAddress: AGENT },
    ]);
    expect(relay.received).toHaveLength(relayed);
  });
}

describe('one process on embedded stores', () =>
  mainJob((settings) => startMailstead({ ...settings, DATABASE_URL: undefined })));
describeWith([REDIS], 'five processes on PostgreSQL and Redis', () => mainJob(startCluster));
