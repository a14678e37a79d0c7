import { randomBytes, randomUUID } from 'node:crypto';
import { mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { simpleParser } from 'mailparser';
import { createAccount } from '../support/accounts.ts';
import type { Api, Reply } from '../support/api.ts';
import { openSocket, openStream, startReceiver } from '../support/listeners.ts';
import { type SmtpSink, startSmtpSink } from '../support/mail.ts';
import { API_KEY, type Mailstead, startMailstead } from '../support/mailstead.ts';
import { until } from '../support/until.ts';
import { mailboxOf, newMailbox, type TestMailbox } from './mailbox.ts';

const MB = 2 ** 20;
const recipients = { to: ['bo@example.net'] };

let app: Mailstead;
let api: Api;
let relay: SmtpSink;
let folder: string;
let box: TestMailbox;

beforeAll(async () => {
  [relay, folder] = await Promise.all([
    startSmtpSink(),
    mkdtemp(join(tmpdir(), 'mailstead-plans-')),
  ]);
  const plans = join(folder, 'plans.json');
  await writeFile(
    plans,
    JSON.stringify({ slow: { sendsPerHour: 1 }, small: { storageBytes: 100 } }),
  );
  app = await startMailstead({ MAILSTEAD_OUTBOUND: relay.url, MAILSTEAD_PLANS_FILE: plans });
  api = app.api;
  box = await newMailbox(app);
});
afterAll(() => Promise.all([app?.stop(), relay.stop(), rm(folder, { recursive: true })]));

function upload(filename: string, content: string | Buffer = 'mine', more = {}) {
  const content_base64 = Buffer.from(content).toString('base64');
  return { filename, content_type: 'application/octet-stream', content_base64, ...more };
}

/** What the relay got for an accepted request. */
async function relayed({ status, body }: Reply) {
  expect({ status, body }).toMatchObject({ status: 201 });
  const { to, raw } = (await until('the relay', () =>
    relay.received.find((mail) => mail.raw.includes(`Message-ID: ${body.message_id}`)),
  ))!;
  return {
    envelope: to,
    raw: String(raw),
    ...{ mail: await simpleParser(raw, { keepCidLinks: true }) },
  };
}

describe('send', () => {
  const send = (fields: object) =>
    api.post(`${box.path}/messages`, { recipients, subject: 'Hi', ...fields });

  test('delivers to Bcc without naming it, with Reply-To and attachments', async () => {
    const content = randomBytes(1000);
    const sent = await send({
      recipients: { ...recipients, cc: ['cy@example.net'], bcc: ['hidden@example.net'] },
      body_text: 'Hello',
      reply_to: 'desk@example.org',
      attachments: [upload('data.bin', content)],
    });
    const { envelope, raw, mail } = await relayed(sent);
    expect(sent.body).toMatchObject({
      direction: 'outbound',
      has_attachments: true,
      reply_to: 'desk@example.org',
    });
    expect(envelope).toEqual(['bo@example.net', 'cy@example.net', 'hidden@example.net']);
    expect(raw).not.toContain('hidden@');
    expect(mail.replyTo?.text).toBe('desk@example.org');
    expect(mail.attachments[0].content).toEqual(content);
    expect((await api.get(`${box.path}/messages/${sent.body.id}`)).body).toMatchObject({
      bcc_addresses: ['hidden@example.net'],
      attachment_metadata: [{ filename: 'data.bin', size: 1000 }],
    });
  });

  test('joins the thread of in_reply_to_message_id, even with no body', async () => {
    const parent = await box.receive();
    const sent = await send({ in_reply_to_message_id: parent.message_id, body_text: null });
    expect(sent.body.thread_id).toBe(parent.thread_id);
  });

  test('does not count an inline image as an attachment', async () => {
    const logo = upload('logo.png', 'png', { content_type: 'image/png', content_id: 'logo' });
    const sent = await send({ body_html: '<img src="cid:logo">', attachments: [logo] });
    expect(sent.body.has_attachments).toBe(false);
    expect((await send({ attachments: [logo] })).status).toBe(422);
  });

  test.each([
    ['no recipient', { recipients: { to: [] } }, 422],
    ['a long subject', { subject: 'x'.repeat(999) }, 422],
    ['open tracking', { track_opens: true, body_html: '<p>Hi</p>' }, 422],
    [
      'broken base64',
      { attachments: [upload('a.txt', '', { content_base64: 'not base64!' })] },
      422,
    ],
    ['a bad address', { recipients: { to: ['nobody'] } }, 400],
    ['an executable', { attachments: [upload('Setup.EXE. .')] }, 400],
  ])('refuses %s', async (_name, fields, status) => {
    expect(await send(fields)).toMatchObject({ status, body: { detail: expect.any(String) } });
  });

  test('answers 402 when storage is full', async () => {
    const { api: client, mailbox } = await createAccount(app, { plan: 'small' });
    const refused = await client.post(`/mailboxes/${mailbox.fullAddress}/messages`, {
      recipients,
      subject: 'Hi',
    });
    expect(refused).toMatchObject({
      status: 402,
      body: { detail: { error: 'storage_limit_exceeded', limit_bytes: 100 } },
    });
  });

  test('replies to all but the mailbox itself, in the same thread', async () => {
    const parent = await box.receive({
      subject: 'Lunch',
      to: [box.address, 'bo@example.net'],
      cc: 'cy@example.net',
    });
    const sent = await api.post(`${box.path}/messages/${parent.id}/reply-all`, {
      body_text: 'Yes',
    });
    expect(sent.body).toMatchObject({
      subject: 'Re: Lunch',
      thread_id: parent.thread_id,
      to_addresses: ['ada@example.com'],
      cc_addresses: ['bo@example.net', 'cy@example.net'],
    });
    expect((await relayed(sent)).mail.inReplyTo).toBe(parent.message_id);
  });
});

describe('forward', () => {
  let original: any;
  const forward = (fields: object = {}, { id } = original) =>
    api.post(`${box.path}/messages/${id}/forward`, { recipients, ...fields });

  beforeAll(async () => {
    original = await box.receive({
      subject: 'Q3 <script>',
      cc: 'cy@example.net',
      replyTo: 'desk@example.com',
      text: 'The figures',
      html: '<p>The figures <img src="cid:chart"></p>',
      attachments: [
        { filename: 'chart.png', content: 'png', cid: 'chart' },
        { filename: 'report.pdf', content: 'theirs' },
        { filename: 'tool.exe', content: 'MZ' },
      ],
    });
  });

  test('inline puts the note above the original, in a new thread', async () => {
    const sent = await forward({
      body_text: 'FYI',
      additional_attachments: [upload('report.pdf')],
    });
    const { mail } = await relayed(sent);
    expect(sent.body.thread_id).not.toBe(original.thread_id);
    expect(mail).toMatchObject({ subject: 'Fwd: Q3 <script>' });
    expect([mail.inReplyTo, mail.references, mail.replyTo]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect(mail.headers.get('x-forwarded-message-id')).toBe(original.message_id);
    expect(mail.text).toMatch(
      /^FYI\n[^]*From: ada@example.com\nDate: .+\nSubject: Q3 <script>\nTo: .+\nCc: cy@example.net\n\nThe figures/,
    );
    expect(mail.html).toContain('Q3 &lt;script&gt;');
    expect(mail.html).toContain('src="cid:chart"');
    expect(
      mail.attachments.map(({ filename, content, cid }) => [filename, String(content), cid]),
    ).toEqual([
      ['chart.png', 'png', 'chart'],
      ['forwarded-report-1.pdf', 'theirs', undefined],
      ['tool.exe', 'MZ', undefined],
      ['report.pdf', 'mine', undefined],
    ]);
  });

  test("inline can leave out the original's attachments", async () => {
    const { mail } = await relayed(await forward({ include_original_attachments: false }));
    expect(mail.attachments.map(({ filename }) => filename)).not.toContain('report.pdf');
  });

  test('wrapped encloses the whole original', async () => {
    const fields = { mode: 'wrapped', body_text: 'FYI', reply_to: 'me@example.org' };
    const { mail } = await relayed(
      await forward({ ...fields, include_original_attachments: false }),
    );
    expect(mail.text?.trim()).toBe('FYI');
    expect(mail.replyTo?.text).toBe('me@example.org');
    expect(mail.attachments).toMatchObject([
      { contentType: 'message/rfc822', filename: 'forwarded.eml' },
    ]);
    const inner = await simpleParser(mail.attachments[0].content);
    expect(inner).toMatchObject({
      messageId: original.message_id,
      replyTo: { text: 'desk@example.com' },
    });
    expect(inner.attachments).toHaveLength(3);
  });

  test.each([
    ['FW: News', undefined, 'FW: News'],
    ['fwd: News', undefined, 'fwd: News'],
    ['Re: News', undefined, 'Fwd: Re: News'],
    ['', undefined, 'Fwd: (no subject)'],
    ['News', 'Look', 'Look'],
  ])('of "%s" with the subject %s is "%s"', async (given, subject, expected) => {
    expect((await forward({ subject }, await box.receive({ subject: given }))).body.subject).toBe(
      expected,
    );
  });

  test('works on sent mail, and to Bcc alone', async () => {
    const { body: sent } = await api.post(`${box.path}/messages`, { recipients, subject: 'Mine' });
    const fields = { mode: 'wrapped', recipients: { bcc: ['hidden@example.net'] } };
    const { envelope, raw } = await relayed(await forward(fields, sent));
    expect(envelope).toEqual(['hidden@example.net']);
    expect(raw).not.toContain('hidden@');
  });

  test('raises message.forwarded, and not message.sent, on all three channels', async () => {
    const own = await newMailbox(app);
    const { id } = await own.receive();
    const receiver = await startReceiver();
    const events = ['message.sent', 'message.forwarded'];
    await api.post('/v1/webhooks', { url: receiver.url, mailboxId: own.id, events });
    const stream = await openStream(app.streamUrl, API_KEY, `?mailboxId=${own.id}`);
    const socket = await openSocket(app.streamUrl, API_KEY);
    try {
      socket.send({ type: 'subscribe', inbox_ids: [own.id], event_types: events });
      await socket.find(({ type }) => type === 'subscribed');
      const { body: forwarded } = await api.post(`${own.path}/messages/${id}/forward`, {
        recipients,
      });
      // A later send shows that nothing more is on its way about the forward.
      const { body: later } = await api.post(`${own.path}/messages`, {
        recipients,
        subject: 'Later',
      });

      for (const heard of [
        () => receiver.all.map(({ body }) => body),
        () => stream.all,
        () => socket.all,
      ]) {
        const typesOf = (message: any) =>
          heard()
            .filter(
              (event) => events.includes(event.event) && JSON.stringify(event).includes(message.id),
            )
            .map(({ event }) => event);
        await until('both events', () => typesOf(later).length && typesOf(forwarded).length);
        expect([typesOf(forwarded), typesOf(later)]).toEqual([
          ['message.forwarded'],
          ['message.sent'],
        ]);
      }
    } finally {
      stream.close();
      socket.close();
      await receiver.stop();
    }
  });

  test.each([
    ['a blocked type', () => ({ additional_attachments: [upload('run.Bat')] }), 400, /blocked/],
    [
      'files over 25 MB',
      () => ({ additional_attachments: [upload('a', Buffer.alloc(25 * MB + 1))] }),
      400,
      /25 MB/,
    ],
    [
      'MIME over 10 MB',
      () => ({ additional_attachments: [upload('a', Buffer.alloc(8 * MB))] }),
      400,
      /10 MB/,
    ],
    ['no recipient', () => ({ recipients: {} }), 422, /at least one/],
    ['an unknown mode', () => ({ mode: 'attached' }), 422, /mode/],
    [
      'an inline file',
      () => ({ additional_attachments: [upload('a.png', 'png', { content_id: 'a' })] }),
      422,
      /content id/,
    ],
  ])('refuses %s', async (_name, fields, status, detail) => {
    expect(await forward(fields())).toMatchObject({
      status,
      body: { detail: expect.stringMatching(detail) },
    });
  });

  test("answers 404 for no original, and 403 for another account's mailbox", async () => {
    expect((await forward({}, { id: randomUUID() })).status).toBe(404);
    const other = await createAccount(app);
    expect(
      (await other.api.post(`${box.path}/messages/${original.id}/forward`, { recipients })).status,
    ).toBe(403);
  });

  test('answers 403 for a recipient that a contact rule blocks, as a v1 send does', async () => {
    const rule = { action: 'block', match_type: 'domain', match_target: 'rival.example' };
    const { id } = (await api.post(`${box.path}/contact-rules`, rule)).body;
    expect(
      await forward({ recipients: { ...recipients, bcc: ['eve@rival.example'] } }),
    ).toMatchObject({
      status: 403,
      body: {
        detail: { error: 'recipient_blocked', address: 'eve@rival.example', matched_rule_id: id },
      },
    });
    const draft = { to: ['Eve <EVE@rival.example>'], subject: 'Hi', bodyText: 'Hi' };
    expect((await api.post(`${box.v1}/messages`, draft)).status).toBe(403);
  });

  test('spends the send quota, and then answers 429 with its four headers', async () => {
    const account = await createAccount(app, { plan: 'slow' });
    const own = mailboxOf(app, account.api, account.mailbox);
    const path = `${own.path}/messages/${(await own.receive()).id}/forward`;
    expect((await account.api.post(path, { recipients })).status).toBe(201);
    expect((await account.api.post(path, { recipients })).status).toBe(429);

    const { status, headers } = await account.api.post(`${own.path}/messages`, {
      recipients,
      subject: 'Hi',
    });
    expect([
      status,
      headers.get('x-ratelimit-limit'),
      headers.get('x-ratelimit-remaining'),
    ]).toEqual([429, '1', '0']);
    expect(Number(headers.get('retry-after'))).toBeGreaterThan(3000);
    expect(Number(headers.get('x-ratelimit-reset'))).toBeGreaterThan(Date.now() / 1000);
  });

  test("answers 502 when the original's files cannot be read", async () => {
    const blobs = join(app.dataDir, 'blobs');
    await rename(blobs, `${blobs}-away`);
    try {
      expect((await forward()).status).toBe(502);
    } finally {
      await rename(`${blobs}-away`, blobs);
    }
  });
});
