import { randomBytes, randomUUID } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { simpleParser } from 'mailparser';
import type { SendMailOptions } from 'nodemailer';
import { addMailbox, createAccount, scopedKey } from '../support/accounts.ts';
import type { Api } from '../support/api.ts';
import { deliver, type SmtpSink, startSmtpSink } from '../support/mail.ts';
import { AGENT, type Mailstead, startMailstead } from '../support/mailstead.ts';
import { until } from '../support/until.ts';

const MB = 2 ** 20;
const DRAFT = { to: ['bob@example.com'], subject: 'Hello', bodyText: 'Hi Bob' };

let relay: SmtpSink;
let app: Mailstead;
let messages: string;

beforeAll(async () => {
  relay = await startSmtpSink();
  app = await startMailstead({
    MAILSTEAD_OUTBOUND: relay.url,
    MAILSTEAD_MAX_SEND_SIZE: '2MB',
    MAILSTEAD_MAX_FORWARD_SIZE: '1MB',
    MAILSTEAD_SWEEP_INTERVAL: '200ms',
  });
  messages = `/v1/mailboxes/${app.mailboxId}/messages`;
});

afterAll(async () => {
  await app?.stop();
  await relay?.stop();
});

const copiesOf = ({ messageId }: { messageId: string }) =>
  relay.received.filter(({ raw }) => raw.includes(`Message-ID: ${messageId}`));

/** Sends, and gives the API's view beside what the relay got. */
async function send(body: object, path = messages) {
  const answer = await app.api.post(path, body);
  expect(answer).toMatchObject({ status: 201 });
  const { message } = answer.body;
  const { to, raw } = await until('the relay to get it', () => copiesOf(message)[0]);
  return {
    message,
    envelope: to,
    raw: String(raw),
    mail: await simpleParser(raw, { keepCidLinks: true }),
  };
}

async function receive(mail: SendMailOptions) {
  await deliver(app, { subject: randomUUID(), ...mail });
  const [message] = (await app.api.get(`${messages}?direction=INBOUND&limit=1`)).body.messages;
  return { ...message, path: `${messages}/${message.id}` };
}

async function upload(name: string, content: Buffer | string, api: Api = app.api): Promise<string> {
  const form = new FormData();
  form.set('file', new Blob([Buffer.from(content)], { type: 'application/pdf' }), name);
  return (await api.post('/v1/attachments', form)).body.id;
}

describe('composing', () => {
  test('keeps names, encodes Unicode, and shows Bcc only to the envelope', async () => {
    const subject = `Grüße ${'長'.repeat(992)}`;
    const { message, envelope, raw, mail } = await send({
      to: ['"Müller, Jörg" <Jorg@example.com>'],
      cc: ['ada@bücher.example', 'jorg@example.com'],
      bcc: ['hidden@example.com'],
      replyTo: 'Help Desk <help@example.com>',
      subject,
      bodyText: 'x'.repeat(5000),
    });
    expect(message).toMatchObject({
      toAddresses: ['jorg@example.com'],
      ccAddresses: ['ada@xn--bcher-kva.example', 'jorg@example.com'],
      bccAddresses: ['hidden@example.com'],
    });
    expect(envelope).toHaveLength(3);
    expect(envelope).toContain('hidden@example.com');
    expect(raw).not.toContain('hidden@');
    expect(raw.split('\r\n').filter((line) => line.length > 998)).toEqual([]);
    expect(mail).toMatchObject({
      subject,
      to: { value: [{ name: 'Müller, Jörg', address: 'jorg@example.com' }] },
      replyTo: { value: [{ name: 'Help Desk', address: 'help@example.com' }] },
    });
  });

  test('passes only allowed headers, and no line break adds one', async () => {
    const { message, mail } = await send({
      ...DRAFT,
      subject: 'Hello\r\nX-Injected: 1',
      headers: {
        'X-Custom-Run': '7',
        'X-Other': 'no',
        Bcc: 'eve@example.com',
        'X-Custom-Bad': 'a\r\nX-Injected: 2',
      },
    });
    expect(message.headers).toEqual({ 'X-Custom-Run': '7' });
    expect([...mail.headers.keys()].filter((name) => /^(x-|bcc)/.test(name))).toEqual([
      'x-custom-run',
    ]);
    expect(mail.subject).toBe('Hello X-Injected: 1');
  });

  test.each([
    ['to', { to: ['bob'] }],
    ['to', { to: ['a@example.com, Bob <b@example.com>'] }],
    ['cc', { cc: ['a@example.com\r\nBcc: eve@example.com'] }],
    ['inReplyTo', { inReplyTo: '<a@example.com>\r\nBcc: eve@example.com' }],
    ['headers', { headers: { 'X-Custom-Long': 'x'.repeat(20_000) } }],
    ['attachments', { attachments: [randomUUID()] }],
  ])('refuses a bad %s, and names it (%#)', async (field, change) => {
    const answer = await app.api.post(messages, { ...DRAFT, ...change });
    expect(answer).toMatchObject({ status: 400, body: { error: expect.stringContaining(field) } });
  });

  test('continues the References chain, however the parent is named', async () => {
    const parent = await receive({
      messageId: '<second@example.com>',
      references: '<first@example.com>',
    });
    for (const inReplyTo of ['<second@example.com>', 'second@example.com', parent.id]) {
      const { message, mail } = await send({ ...DRAFT, inReplyTo });
      expect(message.threadId).toBe(parent.threadId);
      expect(mail.inReplyTo).toBe('<second@example.com>');
      expect(mail.references).toEqual(['<first@example.com>', '<second@example.com>']);
    }
  });

  test("joins a thread by its id, but never another mailbox's", async () => {
    const { threadId, messageId } = await receive({});
    expect((await send({ ...DRAFT, threadId })).message).toMatchObject({
      threadId,
      inReplyTo: messageId,
    });
    const other = await addMailbox(app.api);
    const answer = await app.api.post(`/v1/mailboxes/${other.id}/messages`, { ...DRAFT, threadId });
    expect(answer.status).toBe(404);
  });
});

describe('replying', () => {
  const GROUP = {
    to: [AGENT, 'bob@example.com'],
    cc: ['cy@example.com', 'agent+tag@mailstead.test'],
    envelope: { from: 'ada@example.com', to: AGENT },
  };

  test('goes to Reply-To alone, with the parent quoted on request', async () => {
    const parent = await receive({ ...GROUP, replyTo: 'list@example.com', text: 'Is 1 < 2?' });
    const { message, envelope, mail } = await send(
      { bodyHtml: '<p>Yes</p>', quote: true },
      `${parent.path}/reply`,
    );
    expect(envelope).toEqual(['list@example.com']);
    expect(message).toMatchObject({ subject: `Re: ${parent.subject}`, threadId: parent.threadId });
    expect(mail.text).toMatch(/^Yes\n\nOn .*ada@example.com wrote:\n> Is 1 < 2\?/);
    expect(mail.html).toContain('Is 1 &lt; 2?');
  });

  test('to all copies everyone but the mailbox itself, and follows up its own mail', async () => {
    const parent = await receive(GROUP);
    const everyone = {
      toAddresses: ['ada@example.com'],
      ccAddresses: ['bob@example.com', 'cy@example.com'],
    };
    const { message } = await send(
      { bodyText: 'Yes', bcc: ['boss@example.com'] },
      `${parent.path}/reply-all`,
    );
    expect(message).toMatchObject(everyone);
    const followUp = await send({ bodyText: 'Well?' }, `${messages}/${message.id}/reply-all`);
    expect(followUp.message).toMatchObject({
      ...everyone,
      bccAddresses: [],
      subject: message.subject,
    });
  });
});

describe('forwarding', () => {
  const ORIGINAL = {
    from: '"<b>Ada</b>" <ada@example.com>',
    replyTo: 'list@example.com',
    html: '<p>Look <img src="cid:logo"></p>',
    attachments: [
      { filename: 'report.pdf', content: 'theirs' },
      { filename: 'logo.png', content: 'pixels', cid: 'logo' },
    ],
  };

  test('inline opens a new thread, and keeps files and inline images', async () => {
    const original = await receive(ORIGINAL);
    const { message, mail } = await send(
      {
        to: ['bob@example.com'],
        bodyText: 'FYI',
        attachments: [await upload('report.pdf', 'mine')],
      },
      `${original.path}/forward`,
    );
    expect(message.threadId).not.toBe(original.threadId);
    expect(mail.subject).toBe(`Fwd: ${original.subject}`);
    expect(mail.headers.get('x-forwarded-message-id')).toBe(original.messageId);
    expect([mail.inReplyTo, mail.replyTo]).toEqual([undefined, undefined]);
    expect(mail.html).toMatch(/FYI.*From: &lt;b&gt;Ada.*cid:logo/s);
    expect(
      mail.attachments.map(({ filename, content, cid }) => [filename, String(content), cid]).sort(),
    ).toEqual([
      ['forwarded-report-1.pdf', 'theirs', undefined],
      ['logo.png', 'pixels', 'logo'],
      ['report.pdf', 'mine', undefined],
    ]);
  });

  test('wrapped encloses the whole original, and may go to Bcc alone', async () => {
    const original = await receive(ORIGINAL);
    const { envelope, mail } = await send(
      { bcc: ['bob@example.com'], mode: 'wrapped' },
      `${original.path}/forward`,
    );
    expect(envelope).toEqual(['bob@example.com']);
    expect(mail.attachments).toMatchObject([{ contentType: 'message/rfc822' }]);
    const enclosed = await simpleParser(mail.attachments[0].content);
    expect(enclosed.messageId).toBe(original.messageId);
    expect(enclosed.attachments).toHaveLength(2);
  });

  test('needs a recipient, and has a size limit of its own', async () => {
    const { path } = await receive({
      attachments: [{ filename: 'big.bin', content: randomBytes(0.875 * MB) }],
    });
    expect((await app.api.post(`${path}/forward`, {})).status).toBe(400);
    for (const mode of ['inline', 'wrapped']) {
      const answer = await app.api.post(`${path}/forward`, { to: DRAFT.to, mode });
      expect(answer).toMatchObject({
        status: 400,
        body: { error: expect.stringContaining('1 MB') },
      });
    }
    const { mail } = await send(
      { to: DRAFT.to, includeOriginalAttachments: false },
      `${path}/forward`,
    );
    expect(mail.attachments).toEqual([]);
  });
});

describe('uploads', () => {
  test('one send links an upload, the others copy it, and each byte is charged once a copy', async () => {
    const { api, mailbox } = await createAccount(app);
    const path = `/v1/mailboxes/${mailbox.id}/messages`;
    const id = await upload('Überblick.pdf', 'figures', api);
    await Promise.all([1, 2, 3].map(() => api.post(path, { ...DRAFT, attachments: [id] })));

    const sent = (await api.get(path)).body.messages;
    const linkedTo = (await api.get(`/v1/attachments/${id}`)).body.messageId;
    expect(sent.filter((message: any) => message.attachments[0].id === id)).toMatchObject([
      { id: linkedTo },
    ]);
    await api.delete(`${path}/${linkedTo}`);
    const copies = sent.filter((message: any) => message.id !== linkedTo);
    expect(copies).toHaveLength(2);
    for (const copy of copies) {
      const { url, filename } = (await api.get(`/v1/attachments/${copy.attachments[0].id}`)).body;
      expect([filename, await (await fetch(url)).text()]).toEqual(['Überblick.pdf', 'figures']);
      await api.delete(`${path}/${copy.id}`);
    }
    expect((await api.get('/v1/account')).body.account.storageUsedBytes).toBe(0);
  });

  test("another account's is unknown, and one outside a key's scope is forbidden", async () => {
    const scoped = await scopedKey(app.api, [app.mailboxId]);
    const foreign = await upload('a.pdf', 'secret', (await createAccount(app)).api);
    expect((await app.api.post(messages, { ...DRAFT, attachments: [foreign] })).status).toBe(400);

    const draft = { ...DRAFT, attachments: [await upload('a.pdf', 'ours')] };
    expect((await scoped.post(messages, draft)).status).toBe(403);
    await send(draft);
    expect((await scoped.post(messages, draft)).status).toBe(201);
  });

  test('the size limit counts the composed message, and not its files', async () => {
    const attachments = [await upload('big.pdf', randomBytes(1.75 * MB))];
    const answer = await app.api.post(messages, { ...DRAFT, attachments });
    expect(answer).toMatchObject({ status: 400, body: { error: expect.stringContaining('2 MB') } });
  });
});

describe('Idempotency-Key', () => {
  test('a repeat gets the first result even once the send would be refused', async () => {
    const key = { 'Idempotency-Key': randomUUID() };
    const draft = {
      ...DRAFT,
      to: ['once@example.com'],
      headers: { 'X-Custom-A': '1', 'X-Custom-B': '2' },
    };
    const first = await app.api.post(messages, draft, key);
    await app.api.post('/v1/suppressions', { email: 'once@example.com' });
    const reordered = { ...draft, headers: { 'X-Custom-B': '2', 'X-Custom-A': '1' } };
    const repeat = await app.api.post(messages, reordered, key);
    expect(repeat).toMatchObject({ status: 201, body: { message: { id: first.body.message.id } } });
    expect((await app.api.post(messages, DRAFT, key)).status).toBe(409);
  });

  test('a deleted message is not sent again, and an expired key is free', async () => {
    const key = { 'Idempotency-Key': randomUUID() };
    const { id } = (await app.api.post(messages, DRAFT, key)).body.message;
    await app.api.delete(`${messages}/${id}`);
    expect((await app.api.post(messages, DRAFT, key)).status).toBe(409);
    await app.sql(`UPDATE idempotency_keys SET "createdAt" = now() - interval '25 hours'`);
    expect((await app.api.post(messages, DRAFT, key)).status).toBe(201);
  });

  test("a scoped key shares its own mailbox's keys, and no other's", async () => {
    const key = { 'Idempotency-Key': randomUUID() };
    const other = await addMailbox(app.api);
    const scoped = await scopedKey(app.api, [app.mailboxId, other.id]);
    const { id } = (await app.api.post(messages, DRAFT, key)).body.message;
    expect((await scoped.post(messages, DRAFT, key)).body.message.id).toBe(id);
    const elsewhere = await scoped.post(`/v1/mailboxes/${other.id}/messages`, DRAFT, key);
    expect(elsewhere.body.message.mailboxId).toBe(other.id);
  });
});

describe('refusals', () => {
  test('a suppressed recipient stops the whole send, which costs nothing and leaves no blob', async () => {
    const { api, mailbox } = await createAccount(app);
    const path = `/v1/mailboxes/${mailbox.id}/messages`;
    const { suppression } = (await api.post('/v1/suppressions', { email: 'Gone@Example.com' }))
      .body;
    expect(suppression).toMatchObject({ email: 'gone@example.com', reason: 'MANUAL' });
    expect((await api.post('/v1/suppressions', { email: 'gone@example.com' })).status).toBe(409);
    expect((await api.get('/v1/suppressions')).body.suppressions).toEqual([suppression]);

    const draft = { ...DRAFT, bcc: ['Gone <GONE@example.com>'], bodyText: 'long '.repeat(50_000) };
    expect(await api.post(path, draft)).toMatchObject({
      status: 400,
      body: { error: expect.stringContaining('gone@example.com') },
    });
    expect((await api.get('/v1/account')).body.account).toMatchObject({
      sentToday: 0,
      storageUsedBytes: 0,
    });
    await until('the sweep', async () => {
      const orphans = await app.sql(`SELECT key FROM loose_blobs
        EXCEPT SELECT "rawBlobKey" FROM messages EXCEPT SELECT "blobKey" FROM attachments`);
      return orphans.length === 0;
    });

    await send(draft);
    expect((await api.delete(`/v1/suppressions/${suppression.id}`)).body).toEqual({
      deleted: true,
    });
    expect((await api.post(path, draft)).status).toBe(201);
  });

  test('a contact rule stops a send, and so does a pause', async () => {
    const path = `/v1/mailboxes/${(await addMailbox(app.api)).id}`;
    await app.api.post(`${path}/contact-rules`, {
      action: 'block',
      matchType: 'domain',
      matchTarget: 'rival.example',
    });
    expect(
      (await app.api.post(`${path}/messages`, { ...DRAFT, bcc: ['a@rival.example'] })).status,
    ).toBe(403);
    await app.api.patch(path, { status: 'PAUSED' });
    expect((await app.api.post(`${path}/messages`, DRAFT)).status).toBe(400);
  });
});
