import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import iconv from 'iconv-lite';
import { addMailbox, createAccount, scopedKey } from '../support/accounts.ts';
import { deliver } from '../support/mail.ts';
import { type Mailstead, startMailstead } from '../support/mailstead.ts';
import { until } from '../support/until.ts';
import { docxBomb, docxOf, paragraph, pdfOf, pdfPage } from './documents.ts';

let app: Mailstead;

beforeAll(async () => {
  app = await startMailstead({
    MAILSTEAD_DATABASE_POOL: 3,
    // So that only news can wake a wait.
    MAILSTEAD_STREAM_CHECK_INTERVAL: '1h',
    MAILSTEAD_EXTRACTION_TIMEOUT: '5m',
    MAILSTEAD_EXTRACTION_MEMORY: '200MB',
    MAILSTEAD_EXTRACTION_MAX_SIZE: '1500KB',
  });
}, 120_000);
afterAll(() => app?.stop());

const EVER = '2000-01-01T00:00:00Z';
const waitPath = (mailboxId: string, query: Record<string, string | number>) =>
  `/v1/mailboxes/${mailboxId}/messages/wait?${new URLSearchParams(query as any)}`;
const wait = async (mailboxId: string, query: Record<string, string | number>, api = app.api) =>
  (await api.get(waitPath(mailboxId, query))).body.message;

/** Starts a wait under a key of its own, and resolves once the server has noted that key's use. */
async function startWait(mailboxId: string, query: Record<string, string | number> = {}) {
  const reply = (await scopedKey(app.api, [mailboxId])).get(
    waitPath(mailboxId, { timeout: 300, ...query }),
  );
  const newestKey = 'SELECT id, "lastUsedAt" FROM api_keys ORDER BY "createdAt" DESC LIMIT 1';
  const { id } = await until('the wait to begin', async () =>
    (await app.sql(newestKey)).find((key: any) => key.lastUsedAt),
  );
  return { reply, keyId: id };
}

describe('waiting', () => {
  test('gives the first new message that matches, with its code and link', async () => {
    const { id, fullAddress: to } = await addMailbox(app.api);
    const from = 'Équipe Acme <no-reply@acme.example>';
    await deliver(app, { to, from, subject: 'Vérification, from before' });
    const { reply } = await startWait(id, { from: 'équipe', subject: 'VÉRIF' });

    await deliver(app, { to, subject: 'Vérification, from another' });
    await deliver(app, { to, from, subject: 'News' });
    await deliver(app, {
      to,
      from,
      subject: 'Vérification',
      text: undefined,
      html: '<a href="https://acme.example">Acme</a><p>Votre code :</p><b>482 913</b><p><a href="https://acme.example/c">Confirmer</a>',
    });
    expect((await reply).body.message).toMatchObject({
      subject: 'Vérification',
      fromAddress: 'no-reply@acme.example',
      codes: ['482913'],
      links: [{ url: 'https://acme.example/c', text: 'Confirmer' }, { text: 'Acme' }],
    });
  });

  test('walks through stored mail by since, takes wildcards as text, and ends with null', async () => {
    const { id, fullAddress: to } = await addMailbox(app.api);
    for (const subject of ['50 of it', '50% of_it', 'C:\\']) await deliver(app, { to, subject });
    const find = (query: object) => wait(id, { since: EVER, timeout: 0, ...query });

    const first = await find({});
    expect(first.subject).toBe('50 of it');
    for (const query of [{ since: first.createdAt }, { subject: '0%' }, { subject: 'f_i' }]) {
      expect((await find(query)).subject).toBe('50% of_it');
    }
    const last = await find({ subject: '\\' });
    expect((await find({ threadId: last.threadId })).subject).toBe('C:\\');
    expect(await find({ since: last.createdAt, timeout: 1 })).toBeNull();
  });

  test('misses nothing when ten times as many wait as there are connections', async () => {
    const { id, fullAddress: to } = await addMailbox(app.api);
    const subjects = Array.from({ length: 30 }, (_, index) => `<${index}>`);
    const found = subjects.map((subject) => wait(id, { subject, since: EVER, timeout: 300 }));
    await Promise.all(subjects.map((subject) => deliver(app, { to, subject })));
    expect((await Promise.all(found)).map(({ subject }) => subject)).toEqual(subjects);
  });

  test('never gives withheld, blocked or outbound mail', async () => {
    const { id, api, mailbox } = await createAccount(app);
    const to = mailbox.fullAddress;
    await api.post(`/v1/mailboxes/${mailbox.id}/messages`, {
      to: ['ada@example.com'],
      subject: 'Outbound',
      bodyText: 'Hi',
    });
    await deliver(app, { to, subject: 'Blocked' });
    await app.sql(`UPDATE messages SET blocked = true WHERE subject = 'Blocked'`);
    await app.sql('UPDATE accounts SET "inboundCount" = 100 WHERE id = $1', [id]);
    await deliver(app, { to, subject: 'Withheld' });
    expect(await wait(mailbox.id, { since: EVER, timeout: 0 }, api)).toBeNull();
  });

  test('gives nothing to a key that was revoked while it waited', async () => {
    const { id, fullAddress: to } = await addMailbox(app.api);
    const { reply, keyId } = await startWait(id);
    await app.api.delete(`/v1/api-keys/${keyId}`);
    await deliver(app, { to });
    expect((await reply).status).toBe(401);
  });

  test.each([{ timeout: 301 }, { timeout: 'soon' }, { since: 'today' }, { from: '\0' }])(
    'refuses %j',
    async (query) => {
      expect((await app.api.get(waitPath(app.mailboxId, query as any))).status).toBe(400);
    },
  );
});

async function attach(content: Buffer, filename = 'file.bin') {
  await deliver(app, { attachments: [{ filename, content }] });
  const { messages } = (await app.api.get(`/v1/mailboxes/${app.mailboxId}/messages?limit=1`)).body;
  return `/v1/attachments/${messages[0].attachments[0].id}/text`;
}
const read = async (content: Buffer, filename?: string) =>
  app.api.get(await attach(content, filename));

describe('attachment text', () => {
  test.each([
    ['pdf', pdfOf(pdfPage('Invoice 7', 'Tea'), pdfPage('Total 4')), 'Invoice 7\nTea\n\nTotal 4'],
    ['office', docxOf(paragraph('Größe')), 'Größe'],
    ['text', Buffer.from('<html><h1>Due</h1><p hidden>Pay me'), 'Due'],
  ])('reads a mislabelled file as %s', async (extractionMethod, content, text) => {
    expect((await read(content, 'scan.png')).body).toMatchObject({ extractionMethod, text });
  });

  test('says which code page it guessed, and takes another', async () => {
    const path = await attach(iconv.encode('José;12 €\r\n', 'windows-1252'), 'list.csv');
    expect((await app.api.get(path)).body).toEqual({
      filename: 'list.csv',
      contentType: 'text/csv',
      extractionMethod: 'csv',
      charset: 'windows-1252',
      text: 'José;12 €\n',
      truncated: false,
    });
    expect((await app.api.get(`${path}?charset=windows-1251`)).body.text).toBe('Josй;12 Ђ\n');
    expect((await app.api.get(`${path}?charset=base64`)).status).toBe(400);

    const outsider = await scopedKey(app.api, [(await addMailbox(app.api)).id]);
    expect((await outsider.get(path)).status).toBe(404);
  });

  test.each([
    [/an image/, () => Buffer.from('\x89PNG\r\n', 'latin1')],
    [/damaged/, () => Buffer.from('%PDF-1.7\nand no more')],
    [/no text layer/, () => pdfOf('0 0 9 9 re f')],
    [/MAILSTEAD_EXTRACTION_MAX_SIZE/, () => Buffer.alloc(1500 * 1024 + 1, 'a')],
    [/MAILSTEAD_EXTRACTION_MEMORY/, () => docxBomb(1000)],
  ])('refuses a file with the reason %s', async (reason, make) => {
    expect(await read(make())).toMatchObject({
      status: 422,
      body: { error: expect.stringMatching(reason) },
    });
  });
});

describe('across a restart with short timers', () => {
  test('answers a wait when the service stops', async () => {
    const { reply } = await startWait(app.mailboxId);
    await app.restart({
      MAILSTEAD_STREAM_CHECK_INTERVAL: '50ms',
      MAILSTEAD_EXTRACTION_TIMEOUT: '1ms',
    });
    expect((await reply).body).toEqual({ message: null });
  });

  test('finds mail whose news was lost', async () => {
    const { id, fullAddress: to } = await addMailbox(app.api);
    await deliver(app, { to, subject: 'Before' });
    const { reply } = await startWait(id, { subject: 'Unannounced', since: EVER });
    // As if another process had committed the message and died before it could publish.
    await app.sql(
      `WITH m AS (UPDATE messages SET subject = 'Unannounced' WHERE "mailboxId" = $1 RETURNING id),
        a AS (UPDATE accounts SET "eventSequence" = "eventSequence" + 1
          WHERE id = (SELECT "accountId" FROM mailboxes WHERE id = $1) RETURNING id, "eventSequence")
      INSERT INTO events ("accountId", sequence, type, "mailboxId", "messageId", detail, "createdAt")
      SELECT a.id, a."eventSequence", 'message.received', $1, m.id, '{}', now() FROM a, m`,
      [id],
    );
    expect((await reply).body.message.subject).toBe('Unannounced');
  });

  test('stops reading an attachment at the time limit', async () => {
    expect((await read(pdfOf(pdfPage('Slow')))).body.error).toMatch(/EXTRACTION_TIMEOUT/);
  });
});
