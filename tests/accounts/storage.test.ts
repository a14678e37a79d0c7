// Uploads and deletions: what is charged is freed, and no blob outlives its last row.
import { randomBytes } from 'node:crypto';
import { readdir } from 'node:fs/promises';
import { request } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { addMailbox, createAccount, scopedKey, type TestAccount } from '../support/accounts.ts';
import { deliver } from '../support/mail.ts';
import { type Mailstead, startMailstead } from '../support/mailstead.ts';
import { until } from '../support/until.ts';

const MB = 2 ** 20;
const FORM = { 'Content-Type': 'multipart/form-data; boundary=b' };
const PART = '--b\r\nContent-Disposition: form-data; name="file"; filename="a.bin"\r\n\r\n';
let app: Mailstead;

beforeAll(async () => {
  app = await startMailstead({
    MAILSTEAD_PLANS_FILE: fileURLToPath(new URL('plans.json', import.meta.url)),
    MAILSTEAD_DELETION_BATCH: 2,
    MAILSTEAD_SWEEP_INTERVAL: '200ms',
  });
}, 120_000);
afterAll(() => app?.stop());

function upload({ api }: TestAccount, content: Buffer, filename = 'data.bin', part = 'file') {
  const form = new FormData();
  form.set('note', 'ignored');
  form.set(part, new Blob([new Uint8Array(content)], { type: 'application/pdf' }), filename);
  return api.post('/v1/attachments', form);
}

const accountOf = async ({ api }: TestAccount) => (await api.get('/v1/account')).body.account;
const used = async (owner: TestAccount) => (await accountOf(owner)).storageUsedBytes;
const list = async ({ api, mailbox }: TestAccount, what: 'messages' | 'threads') =>
  (await api.get(`/v1/mailboxes/${mailbox.id}/${what}`)).body[what];
/** Large enough for its MIME to be a blob too. */
const mailWithFile = (to: string | string[], fields = {}) =>
  deliver(app, {
    to,
    attachments: [{ filename: 'a.bin', content: randomBytes(70_000) }],
    ...fields,
  });

async function blobCount(): Promise<number> {
  const folder = join(app.dataDir, 'blobs');
  const entries = await readdir(folder, { recursive: true, withFileTypes: true });
  return entries.filter((entry) => entry.isFile()).length;
}

describe('an upload', () => {
  test('is charged, served byte for byte, and freed', async () => {
    const owner = await createAccount(app);
    const { api } = owner;
    const [content, before] = [randomBytes(300_000), await blobCount()];
    const { status, body } = await upload(owner, content, '../Résumé 履歴.pdf');
    expect([status, body.filename, body.sizeBytes]).toEqual([201, 'Résumé 履歴.pdf', 300_000]);
    expect(await used(owner)).toBe(300_000);

    const path = `/v1/attachments/${body.id}`;
    const { url, ...attachment } = (await api.get(path)).body;
    expect(attachment).toMatchObject({ messageId: null, contentType: 'application/pdf' });
    expect(content.equals((await api.as().get(url)).body)).toBe(true);
    expect((await (await scopedKey(api, [owner.mailbox.id])).get(path)).status).toBe(404);

    expect((await api.delete(path)).body).toEqual({ deleted: true });
    expect([await used(owner), await blobCount()]).toEqual([0, before]);
    expect((await api.as().get(url)).status).toBe(404);
  });

  test('may be 25 MB and not a byte more', async () => {
    const owner = await createAccount(app);
    expect((await upload(owner, Buffer.alloc(25 * MB))).status).toBe(201);
    const before = await blobCount();
    expect((await upload(owner, Buffer.alloc(25 * MB + 1))).status).toBe(413);
    expect([await used(owner), await blobCount()]).toEqual([25 * MB, before]);
  }, 60_000);

  test('cannot pass the storage limit, even beside another', async () => {
    const owner = await createAccount(app, { plan: 'tiny' });
    const before = await blobCount();
    const replies = await Promise.all([1, 2, 3].map(() => upload(owner, Buffer.alloc(600_000))));
    expect(replies.map(({ status }) => status).sort()).toEqual([201, 413, 413]);
    expect((await upload(owner, Buffer.alloc(8 * MB))).body.upgrade).toContain('/upgrade');
    expect(await used(owner)).toBe(600_000);
    await until('the refused blobs to go', async () => (await blobCount()) === before + 1);
  });

  test('is written as it arrives, and leaves nothing when the client goes away', async () => {
    const owner = await createAccount(app);
    const before = await blobCount();
    const headers = { ...FORM, Authorization: `Bearer ${owner.key}` };
    const unfinished = request(`${app.url}/v1/attachments`, { method: 'POST', headers });
    unfinished.on('error', () => undefined).write(PART + 'x'.repeat(MB));
    await until('the first bytes on disk', async () => (await blobCount()) > before);
    unfinished.destroy();
    await until('them to go', async () => (await blobCount()) === before);
    expect(await used(owner)).toBe(0);
  });

  test('without a whole part named file gets 400', async () => {
    const owner = await createAccount(app);
    const post = (body: unknown, headers?: typeof FORM) =>
      owner.api.post('/v1/attachments', body, headers);
    for (const { status, body } of [
      await upload(owner, Buffer.alloc(MB), 'a.bin', 'other'),
      await post(undefined),
      await post({ file: 'text' }),
      await post('a=1', { 'Content-Type': 'application/x-www-form-urlencoded' }),
      await post('', FORM),
      await post(`${PART}cut short`, FORM),
      await post('--b\r\nnot a header\r\n\r\nx\r\n--b--', FORM),
    ]) {
      expect([status, body.error]).toEqual([400, expect.stringMatching(/^file: /)]);
    }
  });
});

describe('deleting', () => {
  const remove = ({ api, key, mailbox }: TestAccount, path: string) =>
    api.delete(`/api/v1/mail/mailboxes/${mailbox.fullAddress}/${path}`, undefined, {
      'X-API-Key': key,
    });

  test('a message re-summarises its thread, and the last one takes the thread along', async () => {
    const owner = await createAccount(app);
    const to = owner.mailbox.fullAddress;
    const before = await blobCount();
    await mailWithFile(to, { subject: 'First', messageId: '<first@example.com>' });
    const firstCost = await used(owner);
    await deliver(app, { to, from: 'bob@example.com', inReplyTo: '<first@example.com>' });
    const total = await used(owner);
    const [reply, first] = await list(owner, 'messages');

    expect((await remove(owner, `messages/${first.id}`)).status).toBe(204);
    expect([await used(owner), await blobCount()]).toEqual([total - firstCost, before]);
    expect(await list(owner, 'threads')).toMatchObject([
      { subject: 'Hello', messageCount: 1, participants: ['bob@example.com', to] },
    ]);
    expect((await remove(owner, `messages/${first.id}`)).status).toBe(404);

    await remove(owner, `messages/${reply.id}`);
    expect(await app.sql('SELECT FROM threads WHERE id = $1', [reply.threadId])).toEqual([]);
    expect(await accountOf(owner)).toMatchObject({ storageUsedBytes: 0, monthlyInboundCount: 2 });
  });

  test('a thread spares the withheld mail in it', async () => {
    const owner = await createAccount(app, { plan: 'tiny' });
    const to = owner.mailbox.fullAddress;
    for (const subject of ['One', 'Two', 'Unseen']) {
      await deliver(app, { to, subject, inReplyTo: '<root@example.com>' });
    }
    const [thread] = await list(owner, 'threads');
    expect((await remove(owner, `threads/${thread.id}`)).status).toBe(204);
    expect(await list(owner, 'threads')).toEqual([]);

    await app.admin.patch(`/v1/admin/accounts/${owner.id}`, { plan: 'free' });
    expect(await list(owner, 'threads')).toMatchObject([{ subject: 'Unseen', messageCount: 1 }]);
  });

  test('a mailbox frees its storage and its withheld mail, batch by batch', async () => {
    const owner = await createAccount(app, { plan: 'tiny' });
    await mailWithFile(owner.mailbox.fullAddress);
    const [kept, before] = [await used(owner), await blobCount()];
    const { id, fullAddress } = await addMailbox(owner.api);
    for (let n = 0; n < 5; n++) await mailWithFile(fullAddress);

    expect((await owner.api.delete(`/v1/mailboxes/${id}`)).body).toEqual({ deleted: true });
    expect(await accountOf(owner)).toMatchObject({
      ...{ storageUsedBytes: kept, overLimitMessageCount: 0, mailboxCount: 1 },
    });
    await until('its blobs to go', async () => (await blobCount()) === before);
    await expect(deliver(app, { to: fullAddress })).rejects.toMatchObject({ responseCode: 550 });
  });

  test('a mailbox that mail is pouring into leaves the books at zero', async () => {
    const owner = await createAccount(app);
    const { id, fullAddress: to } = owner.mailbox;
    const senders = Array.from({ length: 6 }, async () => {
      while (await deliver(app, { to }).catch(() => false));
    });
    await until('some mail', async () => (await list(owner, 'messages')).length > 6);
    expect((await owner.api.delete(`/v1/mailboxes/${id}`)).status).toBe(200);
    await Promise.all(senders);
    expect(await used(owner)).toBe(0);
  });

  test("an account erases all of it, but not another recipient's copy", async () => {
    const [owner, other] = [await createAccount(app), await createAccount(app)];
    const before = await blobCount();
    await mailWithFile([owner.mailbox.fullAddress, other.mailbox.fullAddress]);
    const uploads = await Promise.all([1, 2, 3, 4].map(() => upload(owner, randomBytes(10))));
    await owner.api.post(`/v1/mailboxes/${owner.mailbox.id}/messages`, {
      ...{ to: ['bob@example.com'], subject: 'Out', bodyText: 'Hi' },
      attachments: [uploads[0].body.id],
    });

    expect((await owner.api.delete('/v1/account', { confirm: 'yes' })).status).toBe(400);
    expect((await owner.api.delete('/v1/account', { confirm: 'DELETE' })).status).toBe(200);
    expect((await owner.api.get('/v1/account')).status).toBe(401);
    await until('only the shared blobs to stay', async () => (await blobCount()) === before + 2);

    const tables = await app.sql(
      `SELECT table_name AS name, column_name AS col FROM information_schema.columns
       WHERE table_schema = 'public' AND column_name IN ('accountId', 'mailboxId')
         AND table_name NOT IN ('retired_addresses', 'search_backlog')`,
    );
    for (const { name, col } of tables) {
      const ids = [owner.id, owner.mailbox.id];
      const rows = await app.sql(`SELECT FROM ${name} WHERE "${col}" = ANY($1)`, [ids]);
      expect([name, rows.length]).toEqual([name, 0]);
    }

    const [{ attachments }] = await list(other, 'messages');
    const { url } = (await other.api.get(`/v1/attachments/${attachments[0].id}`)).body;
    expect((await other.api.get(url)).body).toHaveLength(70_000);
    await expect(createAccount(app, { slug: owner.slug })).rejects.toThrow('is taken');
    await createAccount(app, { email: owner.email });
  });
});
