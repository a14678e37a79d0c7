import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { createAccount, scopedKey } from '../support/accounts.ts';
import type { Api } from '../support/api.ts';
import { AGENT, API_KEY, type Mailstead, startMailstead } from '../support/mailstead.ts';
import { newMailbox } from './mailbox.ts';

let app: Mailstead;
let api: Api;

beforeAll(async () => {
  app = await startMailstead({ MAILSTEAD_INDEX_INTERVAL: '1h' });
  api = app.api;
});
afterAll(() => app?.stop());

describe('access', () => {
  test.each([`/api/v1/mail/mailboxes/${AGENT}`, '/mailboxes/Agent%40mailstead.test'])(
    'takes X-API-Key or a Bearer key at %s',
    async (path) => {
      const mailbox = { id: app.mailboxId, email_address: AGENT, filter_mode: 'blacklist' };
      expect((await api.as().get(path, { 'X-API-Key': API_KEY })).body).toMatchObject(mailbox);
      expect((await api.get(path)).body).toMatchObject(mailbox);
      expect(await api.as().get(path, { 'X-API-Key': 'wrong' })).toMatchObject({
        status: 401,
        body: { detail: expect.any(String) },
      });
    },
  );

  test("answers 403 for a mailbox out of the key's reach, and 404 for none", async () => {
    const [box, other] = await Promise.all([newMailbox(app), createAccount(app)]);
    const message = await box.receive();
    const scoped = await scopedKey(api, [app.mailboxId]);
    expect((await other.api.get(`${box.path}/messages`)).status).toBe(403);
    expect((await scoped.get(`${box.path}/messages`)).status).toBe(403);
    expect((await scoped.get('/mailboxes')).body).toHaveLength(1);
    expect((await api.get('/mailboxes/nobody@mailstead.test/messages')).status).toBe(404);
    expect((await api.get(`/mailboxes/${AGENT}/messages/${message.id}`)).status).toBe(404);
    expect((await api.get('/api/v1/phone')).body.detail).toMatch(/no route/);
  });

  test.each([
    ['messages?limit=101', 422],
    ['messages?direction=sideways', 422],
    ['messages?tz=Mars/Olympus', 422],
    ['messages?end_datetime=soon', 422],
    ['messages?cursor=made-up', 400],
    ['messages/7', 422],
    ['search', 422],
  ])('refuses %s with %i', async (route, status) => {
    expect(await api.get(`/mailboxes/${AGENT}/${route}`)).toMatchObject({
      status,
      body: { detail: expect.any(String) },
    });
  });
});

describe('messages', () => {
  test('pages without a skip or a repeat while mail arrives and is deleted', async () => {
    const box = await newMailbox(app);
    await Promise.all(Array.from({ length: 10 }, () => box.receive()));
    // Ties in time are what a cursor on time alone gets wrong.
    await app.sql(`UPDATE messages SET "createdAt" = '2020-01-01Z' WHERE "mailboxId" = $1`, [
      box.id,
    ]);
    const expected = (await box.list()).map(({ id }) => id);

    const seen: string[] = [];
    let page = { items: [] as any[], has_more: true, next_cursor: '' };
    while (page.has_more) {
      page = (await api.get(`${box.path}/messages?limit=3&cursor=${page.next_cursor}`)).body;
      seen.push(...page.items.map(({ id }) => id));
      expect((await api.delete(`${box.path}/messages/${seen.at(-1)}`)).status).toBe(204);
      await box.receive();
    }
    expect(seen).toEqual(expected);
    expect(seen).toHaveLength(10);
    expect(page.next_cursor).toBeNull();
  });

  test.each([
    ['start_datetime=2020-03-02', 0],
    ['start_datetime=2020-03-02&tz=Asia/Tokyo', 1],
    ['end_datetime=2020-03-01', 1],
    ['end_datetime=2020-03-01&tz=Asia/Tokyo', 0],
    ['start_datetime=2020-03-01T23:30:00Z&end_datetime=2020-03-02T00:30:00%2B01:00', 1],
    ['direction=outbound', 0],
  ])('filters by %s', async (query, count) => {
    const box = await newMailbox(app);
    const { id } = await box.receive();
    await app.sql(`UPDATE messages SET "createdAt" = '2020-03-01 23:30Z' WHERE id = $1`, [id]);
    expect(await box.list(`messages?${query}`)).toHaveLength(count);
  });

  test('marks a message read when its detail is read, and not when it is listed', async () => {
    const box = await newMailbox(app);
    const listed = await box.receive({
      html: '<p>Hi there</p>',
      replyTo: 'desk@example.com',
      cc: 'bo@example.com',
    });
    expect(listed).toMatchObject({ is_read: false, snippet: 'Hi there', status: 'received' });
    expect(listed).not.toHaveProperty('body_text');
    expect((await api.get(`${box.path}/messages/${listed.id}`)).body).toMatchObject({
      is_read: true,
      body_html: expect.stringContaining('<p>Hi there</p>'),
      reply_to: 'desk@example.com',
      reply_all_recipients: { to: ['desk@example.com'], cc: ['bo@example.com'] },
    });
    expect((await box.list())[0].is_read).toBe(true);
  });

  test('changes only the flag that is named, and counts unread mail once under a race', async () => {
    const box = await newMailbox(app);
    const { id, thread_id } = await box.receive();
    const flag = async (flags: object) =>
      (await api.patch(`${box.path}/messages/${id}`, flags)).body;
    const unread = async () =>
      (await api.get(`${box.v1}/threads/${thread_id}`)).body.thread.unreadCount;

    expect(await flag({ is_starred: true })).toMatchObject({ is_read: false, is_starred: true });
    await Promise.all(Array.from({ length: 5 }, () => flag({ is_read: true })));
    expect(await unread()).toBe(0);
    const { body } = await api.patch(`${box.v1}/messages/${id}`, { isRead: false });
    expect(body.message).toMatchObject({ isRead: false, isStarred: true });
    expect(await unread()).toBe(1);
  });

  test('gives an attachment by filename, as a redirect or as JSON, until it is deleted', async () => {
    const box = await newMailbox(app);
    const { id } = await box.receive({
      attachments: [{ filename: 'a+b é.txt', content: 'figures' }],
    });
    const attachments = `${box.path}/messages/${id}/attachments`;

    const redirect = await api.get(`${attachments}/a+b é.txt`);
    expect(redirect.status).toBe(302);
    const file = await fetch(redirect.headers.get('location')!);
    expect(file.headers.get('content-disposition')).toMatch(/^attachment/);
    expect(await file.text()).toBe('figures');

    const { body } = await api.get(`${attachments}/a+b é.txt?redirect=false`);
    expect(body).toMatchObject({ filename: 'a+b é.txt', expires_in: 900 });
    expect((await api.get(`${attachments}/A+B é.txt`)).status).toBe(404);
    expect((await api.delete(`${box.v1}/messages/${id}`)).body).toEqual({ deleted: true });
    expect((await fetch(body.url)).status).toBe(404);
  });

  test('lists bodies that take several batches whole and in order', async () => {
    const box = await newMailbox(app);
    const text = `${'x'.repeat(70)}\n`.repeat(25_000);
    for (const subject of ['1', '2', '3']) await box.receive({ subject, text });
    const { messages } = (await api.get(`${box.v1}/messages`)).body;
    expect(messages.map(({ subject }: any) => subject)).toEqual(['3', '2', '1']);
    expect(messages.every(({ bodyText }: any) => bodyText.trim() === text.trim())).toBe(true);
  });
});

describe('threads', () => {
  test('moves between folders, comes back from the archive with new mail, and is deleted whole', async () => {
    const box = await newMailbox(app);
    const first = await box.receive({ subject: 'Plans' });
    await box.receive({ subject: 'Other' });
    const thread = `${box.path}/threads/${first.thread_id}`;

    expect((await api.patch(thread, { folder: 'blocked' })).status).toBe(422);
    expect((await api.patch(thread, { folder: 'archive' })).body.folder).toBe('archive');
    expect((await api.get(`${box.path}/threads/folders`)).body).toEqual(['archive', 'inbox']);
    expect(await box.subjects('threads?folder=inbox')).toEqual(['Other']);

    const second = await box.receive({ subject: 'Re: Plans', inReplyTo: first.message_id });
    expect((await api.get(thread)).body).toMatchObject({
      folder: 'inbox',
      message_count: 2,
      messages: [{ id: first.id }, { id: second.id }],
    });
    expect((await api.delete(thread)).status).toBe(204);
    expect((await api.get(thread)).status).toBe(404);
    expect(await box.subjects()).toEqual(['Other']);
  });

  test('is marked read and unread as a whole', async () => {
    const box = await newMailbox(app);
    const first = await box.receive();
    await box.receive({ inReplyTo: first.message_id });
    const mark = async (isRead: boolean) =>
      (await api.patch(`${box.v1}/threads/${first.thread_id}`, { isRead })).body.thread.unreadCount;
    const unread = async () => (await api.get(`${box.v1}/threads?unread=true`)).body.threads;

    expect(await mark(true)).toBe(0);
    expect(await unread()).toEqual([]);
    expect(await mark(false)).toBe(1);
    expect(await unread()).toHaveLength(1);
    expect((await box.list()).map(({ is_read }) => is_read)).toEqual([false, true]);
  });
});
