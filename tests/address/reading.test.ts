import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { createAccount, scopedKey } from '../support/accounts.ts';
import type { Api } from '../support/api.ts';
import { openStream } from '../support/listeners.ts';
import { AGENT, API_KEY, type Mailstead, startMailstead } from '../support/mailstead.ts';
import { until } from '../support/until.ts';
import { mailboxOf, newMailbox, type TestMailbox } from './mailbox.ts';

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

describe('search', () => {
  let box: TestMailbox;

  beforeAll(async () => {
    box = await newMailbox(app);
    await box.receive({
      subject: 'Café',
      text: 'The Straße is closed, says Ada',
      from: 'zoe@example.com',
    });
    await box.receive({
      subject: '会議',
      text: '明日の東京タワーで会いましょう',
      cc: 'bo@example.net',
    });
    await box.receive({
      subject: 'Files',
      text: undefined,
      html: '<p class="wrapper">See <b>enclosed</b></p>',
      attachments: [{ filename: 'q3_forecast.xlsx', content: 'cells' }],
    });
    await (await newMailbox(app)).receive({ subject: 'Café elsewhere' });
  });

  test.each([
    ['CAFE', ['Café']],
    ['strasse closed', ['Café']],
    ['strasse open', []],
    ['東京', ['会議']],
    ['京東', []],
    ['ada@example.com', ['Files', '会議']],
    ['bo@example.net', ['会議']],
    ['forecast', ['Files']],
    ['enclosed', ['Files']],
    ['wrapper', []],
    ["café' & !(:* \\ | <->", ['Café']],
    ['%', []],
  ])('for %s finds %j', async (query, subjects) => {
    expect(await box.search(query)).toEqual(subjects);
  });

  test('answers v1 with whole messages, a page at a time', async () => {
    const first = (await api.get(`${box.v1}/search?q=example&limit=2`)).body;
    const rest = (await api.get(`${box.v1}/search?q=example&cursor=${first.nextCursor}`)).body;
    expect(first.messages).toMatchObject([{ subject: 'Files' }, { subject: '会議' }]);
    expect(rest).toMatchObject({
      messages: [{ bodyText: expect.stringMatching(/Straße/) }],
      nextCursor: null,
    });
  });

  test('finds an old message behind many newer ones, and forgets a deleted one', async () => {
    const own = await newMailbox(app);
    const { id } = await own.receive({ subject: 'Rare' });
    const { id: unindexed } = await own.receive({ subject: 'Rare too' });
    await Promise.all(Array.from({ length: 8 }, () => own.receive()));
    await api.delete(`${own.path}/messages/${unindexed}`);
    expect(await own.subjects('search?q=rare&limit=1')).toEqual(['Rare']);
    await api.delete(`${own.path}/messages/${id}`);
    expect(await own.search('rare')).toEqual([]);
  });

  test('indexes a message with more words than PostgreSQL takes', async () => {
    const own = await newMailbox(app);
    const text = `${'y'.repeat(5000)} ${Array.from({ length: 120_000 }, (_, n) => `w${n}z`).join(' ')}`;
    await own.receive({ subject: 'Dictionary', text });
    expect(await own.search('dictionary w80000z')).toEqual(['Dictionary']);
  });

  test('leaves out withheld mail until it is released', async () => {
    const account = await createAccount(app);
    const own = mailboxOf(app, account.api, account.mailbox);
    await app.sql('UPDATE accounts SET "inboundCount" = 100 WHERE id = $1', [account.id]);
    await own.receive({ subject: 'Secret' });
    expect(await own.search('secret')).toEqual([]);
    await app.admin.patch(`/v1/admin/accounts/${account.id}`, { plan: 'developer' });
    expect(await own.search('secret')).toEqual(['Secret']);
  });
});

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

describe('identities', () => {
  test('are mailboxes, known by handle or address', async () => {
    const created = await api.post('/api/v1/identities/', {
      agent_handle: 'sales-agent',
      display_name: 'Sales',
      mailbox: { email_local_part: 'sales', sending_domain: 'mailstead.test' },
    });
    expect(created).toMatchObject({
      status: 201,
      body: { mailbox: { email_address: 'sales@mailstead.test' } },
    });
    for (const name of ['sales-agent', '@Sales-Agent', 'sales@mailstead.test'])
      expect((await api.get(`/api/v1/identities/${name}`)).body).toEqual(created.body);
    expect((await api.get('/api/v1/identities/agent')).body.id).toBe(app.mailboxId);
    expect((await api.get('/api/v1/identities/')).body).toContainEqual(created.body);
    expect(
      (await (await createAccount(app)).api.get('/api/v1/identities/sales-agent')).status,
    ).toBe(404);
  });

  test('cannot share a handle', async () => {
    const identity = { agent_handle: 'agent', mailbox: { email_local_part: 'second' } };
    expect(await api.post('/api/v1/identities/', identity)).toMatchObject({
      status: 409,
      body: { detail: { error: 'agent_handle_unavailable' } },
    });
  });

  test('whoami describes the key', async () => {
    const { key } = (await api.post('/v1/api-keys', { name: 'bot', mailboxIds: [app.mailboxId] }))
      .body;
    expect((await api.get('/api/whoami')).body.auth_subtype).toBe('api_key.admin_scoped');
    expect((await api.as(key).get('/api/whoami')).body).toMatchObject({
      auth_subtype: 'api_key.agent_scoped.claimed',
      label: 'bot',
    });
  });
});

test('indexes mail in the background, without a search', async () => {
  const box = await newMailbox(app);
  await box.receive();
  const backlog = async () =>
    JSON.stringify(await app.sql('SELECT "mailboxId" FROM search_backlog'));
  expect(await backlog()).toContain(box.id);
  await app.restart({ MAILSTEAD_INDEX_INTERVAL: '50ms' });
  await until('the indexer', async () => !(await backlog()).includes(box.id));
  expect(await box.search('hello')).toEqual(['Hello']);
});
