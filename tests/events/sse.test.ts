import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { addMailbox, createAccount, scopedKey, type TestAccount } from '../support/accounts.ts';
import { deliver } from '../support/mail.ts';
import { type Mailstead, startMailstead } from '../support/mailstead.ts';
import { type Frame, requestStream, revoke, sequenceIn } from '../support/streams.ts';
import { until } from '../support/until.ts';

const PAGE_ORIGIN = 'https://app.example.com';
let app: Mailstead;

beforeAll(async () => {
  app = await startMailstead({
    MAILSTEAD_STREAM_HEARTBEAT: '200ms',
    MAILSTEAD_STREAM_CHECK_INTERVAL: '200ms',
    MAILSTEAD_CORS_ORIGINS: PAGE_ORIGIN,
    MAILSTEAD_LOG_LEVEL: 'debug',
  });
}, 120_000);
afterAll(() => app?.stop());

const newAccount = () => createAccount(app, { plan: 'unlimited' });
const subjectOf = ({ data }: Frame) => data?.data?.subject;
const withSubject = (subject: string) => (frame: Frame) => subjectOf(frame) === subject;
const log = async ({ api }: Pick<TestAccount, 'api'>, query = '') =>
  (await api.get(`/v1/events/log${query}`)).body;
const subjectsIn = ({ events }: any) => events.map(({ data }: any) => data.subject);

async function mail({ fullAddress }: TestAccount['mailbox'], ...subjects: string[]) {
  for (const subject of subjects) await deliver(app, { to: fullAddress, subject });
}

describe('the stream', () => {
  test('sends frames of id, event and data, and heartbeats between them', async () => {
    const { key, mailbox } = await newAccount();
    const stream = await requestStream(app.url, key);
    expect(stream.headers).toMatchObject({
      'content-type': 'text/event-stream',
      'cache-control': 'no-cache, no-transform',
      'x-accel-buffering': 'no',
    });
    await deliver(app, { to: mailbox.fullAddress, text: 'one\n\nevent: two' });
    const { text, data } = await stream.find(({ data }) => data);
    expect(text).toMatch(/^id: \d{13}-0001-[0-9a-f]{4}\nevent: message\.received\ndata: \{.*\}$/);
    expect(data.data.body_text).toContain('one\n\nevent: two');
    await stream.find(({ text }) => text === ':heartbeat');
  });

  test('keeps a frame under 1 MiB', async () => {
    const { key, mailbox } = await newAccount();
    const stream = await requestStream(app.url, key);
    await deliver(app, { to: mailbox.fullAddress, text: 'größer '.repeat(200_000) });
    const { text, data } = await stream.find(({ data }) => data);
    expect(Buffer.byteLength(text)).toBeLessThan(2 ** 20);
    expect(data.data.body_truncated).toBe(true);
  });

  test('narrows by mailbox, by type and by the scope of the key', async () => {
    const { key, api, mailbox } = await newAccount();
    const other = await addMailbox(api);
    const [byMailbox, byScope, byType] = await Promise.all([
      requestStream(app.url, key, { query: `?mailboxId=${other.id}` }),
      requestStream(app.url, (await scopedKey(api, [other.id])).key),
      requestStream(app.url, key, { query: '?events=message.sent, message.bounced' }),
    ]);
    await mail(mailbox, 'first');
    await mail(other, 'second');
    const reply = { to: ['ada@example.com'], subject: 'third', bodyText: 'Hi' };
    await api.post(`/v1/mailboxes/${mailbox.id}/messages`, reply);
    await mail(other, 'last');
    for (const stream of [byMailbox, byScope]) {
      await stream.find(withSubject('last'));
      expect(stream.events().map(subjectOf)).toEqual(['second', 'last']);
    }
    await byType.find(withSubject('third'));
    expect(byType.events().map(({ event }) => event)).toEqual(['message.sent']);
  });

  test('refuses bad requests with JSON', async () => {
    const { key, api, mailbox } = await newAccount();
    const scoped = await scopedKey(api, [(await addMailbox(api)).id]);
    const cases: [string | undefined, string, number, RegExp][] = [
      [undefined, '', 401, /Authorization/],
      ['rm_wrong', '', 401, /unknown/],
      [undefined, `?token=${key}`, 401, /events\/token/],
      [key, '?events=message.read', 400, /events: must be among message.received/],
      [key, '?mailboxId=%00', 400, /mailboxId: must be a UUID/],
      [key, `?mailboxId=${app.mailboxId}`, 404, /mailbox/],
      [scoped.key, `?mailboxId=${mailbox.id}`, 404, /mailbox/],
    ];
    for (const [given, query, status, error] of cases) {
      expect(await requestStream(app.url, given, { query })).toMatchObject({
        status,
        body: { error: expect.stringMatching(error) },
      });
    }
  });

  test('refuses a sixth stream until one closes', async () => {
    const { key } = await newAccount();
    const tries = await Promise.all(Array.from({ length: 6 }, () => requestStream(app.url, key)));
    expect(tries.filter(({ status }) => status !== 200)).toMatchObject([
      { status: 429, headers: { 'retry-after': '5', 'x-robotomail-inbound-quota': '0/unlimited' } },
    ]);
    tries.find(({ status }) => status === 200)!.close();
    await until('a free slot', async () => (await requestStream(app.url, key)).status === 200);
  });

  test('ends when the account is suspended, and then answers 403', async () => {
    const { id, key } = await newAccount();
    const stream = await requestStream(app.url, key);
    await app.admin.patch(`/v1/admin/accounts/${id}`, { suspended: true, reason: 'abuse' });
    await stream.ended;
    expect(await requestStream(app.url, key)).toMatchObject({
      status: 403,
      body: { suspended: true, reason: 'abuse' },
    });
  });
});

describe('resuming', () => {
  test('starts after the header, which wins over the query, and skips deleted mail', async () => {
    const { key, api, mailbox } = await newAccount();
    const doomed = await addMailbox(api);
    const live = await requestStream(app.url, key);
    await mail(mailbox, 'a', 'b');
    await mail(doomed, 'c');
    await mail(mailbox, 'd');
    await live.find(withSubject('d'));
    const [a, b] = live.events();
    await api.delete(`/v1/mailboxes/${doomed.id}`);

    const query = `?lastEventId=${a.id}`;
    const byQuery = await requestStream(app.url, key, { query });
    const byHeader = await requestStream(app.url, key, { query, cursor: b.id });
    await mail(mailbox, 'e');
    for (const stream of [byQuery, byHeader]) await stream.find(withSubject('e'));
    expect(byQuery.events().map(subjectOf)).toEqual(['b', 'd', 'e']);
    expect(byHeader.events().map(subjectOf)).toEqual(['d', 'e']);
    expect(byQuery.events()[0].id).toBe(b.id);
    expect(byQuery.frames.map(({ event }) => event)).not.toContain('gap');
  });

  test('gives a cursor before any event, in a frame that SDKs do not pass on', async () => {
    const { key, mailbox } = await newAccount();
    await mail(mailbox, 'earlier');
    const first = await requestStream(app.url, key);
    const { id, text } = await first.find(() => true);
    expect(text).toBe(`id: ${id}`);
    first.close();
    await mail(mailbox, 'meanwhile');
    const second = await requestStream(app.url, key, { cursor: id });
    expect(subjectOf(await second.find(({ data }) => data))).toBe('meanwhile');
  });

  test("answers nonsense or another account's cursor with a gap, then live events", async () => {
    const { key, mailbox } = await newAccount();
    await mail(mailbox, 'earlier');
    for (const cursor of ['nonsense', (await log(app)).nextCursor]) {
      const stream = await requestStream(app.url, key, { cursor });
      await mail(mailbox, cursor);
      await stream.find(withSubject(cursor));
      expect(stream.frames.filter(({ data }) => data)).toMatchObject([
        { event: 'gap', data: { reason: 'unknown_cursor' } },
        { event: 'message.received' },
      ]);
    }
  });

  test.each([
    [2, ['c']],
    [3, []],
  ])('says so when events up to number %i have expired', async (expired, kept) => {
    const account = await newAccount();
    await mail(account.mailbox, 'a', 'b', 'c');
    const cursor = (await log(account)).events[0].id;
    await app.sql('DELETE FROM events WHERE "accountId" = $1 AND sequence <= $2', [
      account.id,
      expired,
    ]);
    expect(await log(account, `?after=${cursor}`)).toMatchObject({ gap: true });

    const stream = await requestStream(app.url, account.key, { cursor });
    expect(await stream.find(({ data }) => data)).toMatchObject({
      event: 'gap',
      data: { reason: 'expired' },
    });
    await mail(account.mailbox, 'd');
    await stream.find(withSubject('d'));
    expect(stream.events().map(subjectOf)).toEqual([...kept, 'd']);
  });
});

describe('a stream token', () => {
  test("opens a stream from another origin, has its key's scope and dies with it", async () => {
    const { api, mailbox } = await newAccount();
    const other = await addMailbox(api);
    const { key } = await scopedKey(api, [other.id]);
    const { token } = (await api.as(key).post('/v1/events/token')).body;
    const open = () =>
      requestStream(app.url, undefined, {
        query: `?token=${token}`,
        headers: { Origin: PAGE_ORIGIN },
      });
    const stream = await open();
    expect(stream.headers['access-control-allow-origin']).toBe(PAGE_ORIGIN);
    await mail(mailbox, 'hidden');
    await mail(other, 'shown');
    expect(subjectOf(await stream.find(({ data }) => data))).toBe('shown');

    await revoke(api, key);
    await stream.ended;
    expect((await open()).status).toBe(401);
    expect(JSON.stringify(app.process().output)).not.toContain(token);
  });

  test('is good for nothing else, and not when changed', async () => {
    const { token } = (await app.api.post('/v1/events/token')).body;
    expect((await app.api.as(token).get('/v1/events/log')).status).toBe(401);
    expect((await app.api.as(token).post('/v1/events/token')).status).toBe(401);
    const query = `?token=${token.slice(0, -8)}AAAAAAAA`;
    expect((await requestStream(app.url, undefined, { query })).status).toBe(401);
  });
});

describe('the paged log', () => {
  let account: TestAccount;
  let other: TestAccount['mailbox'];

  beforeAll(async () => {
    account = await newAccount();
    other = await addMailbox(account.api);
    await mail(account.mailbox, 'a', 'b');
    await mail(other, 'c');
    await mail(account.mailbox, 'd', 'e');
  });

  test.each([
    ['asc', 'after', [['a', 'b'], ['c', 'd'], ['e']]],
    ['desc', 'before', [['e', 'd'], ['c', 'b'], ['a']]],
  ])('pages in %s order', async (order, bound, expected) => {
    const pages = [await log(account, `?limit=2&order=${order}`)];
    while (pages.at(-1).hasMore)
      pages.push(await log(account, `?limit=2&${bound}=${pages.at(-1).nextCursor}`));
    expect(pages.map(subjectsIn)).toEqual(expected);
    expect(pages.map(({ gap }) => gap)).not.toContain(true);
  });

  test('filters, and moves the cursor past what it left out', async () => {
    const page = await log(account, `?mailboxId=${other.id}&limit=1`);
    expect([subjectsIn(page), page.hasMore, sequenceIn(page.nextCursor)]).toEqual([
      ['c'],
      false,
      5,
    ]);
    expect(subjectsIn(await log({ api: await scopedKey(account.api, [other.id]) }))).toEqual(['c']);
    expect(subjectsIn(await log(account, '?events=message.sent'))).toEqual([]);
  });

  test('shares ids and payloads with the stream', async () => {
    const [first, second] = (await log(account)).events;
    const stream = await requestStream(app.url, account.key, { cursor: first.id });
    const { id, data } = await stream.find(({ data }) => data);
    expect({ id, ...data }).toEqual(second);
  });

  test.each(['after=1', 'before=x', 'limit=0', 'order=up', 'events=x'])(
    'refuses %s',
    async (query) => {
      expect((await account.api.get(`/v1/events/log?${query}`)).status).toBe(400);
    },
  );
});
