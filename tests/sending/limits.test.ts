import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { addMailbox, createAccount, type TestAccount } from '../support/accounts.ts';
import { apiClient, type Reply } from '../support/api.ts';
import {
  API_KEY,
  type Mailstead,
  type MailsteadProcess,
  spawnMailstead,
  startMailstead,
} from '../support/mailstead.ts';
import { freePort } from '../support/ports.ts';
import { startRedis } from '../support/redis.ts';
import { until } from '../support/until.ts';

const THREAD_LIMIT = 4;
const DRAFT = { to: ['bob@example.com'], subject: 'Hello', bodyText: 'Hi Bob' };

let redis: Awaited<ReturnType<typeof startRedis>>;
let folder: string;
let app: Mailstead;
let secondApi: MailsteadProcess;

beforeAll(async () => {
  redis = await startRedis();
  folder = await mkdtemp(join(tmpdir(), 'mailstead-plans-'));
  const plans = join(folder, 'plans.json');
  await writeFile(plans, JSON.stringify({ monthly: { dailySends: null } }));
  app = await startMailstead({
    REDIS_URL: redis.url,
    MAILSTEAD_PLANS_FILE: plans,
    MAILSTEAD_THREAD_SEND_LIMIT: THREAD_LIMIT,
  });
  secondApi = spawnMailstead(['run', 'api'], {
    ...app.settings,
    MAILSTEAD_HTTP_PORT: await freePort(),
  });
  await secondApi.ready();
});

afterAll(async () => {
  await secondApi?.stop();
  await app?.stop();
  await redis?.stop();
  await rm(folder, { recursive: true, force: true });
});

/** Sends all at once, half through each API process. */
function burst(key: string, mailboxId: string, count: number, draft: object = DRAFT, headers = {}) {
  return Promise.all(
    Array.from({ length: count }, (_, index) =>
      apiClient(index % 2 ? app.url : secondApi.url, key).post(
        `/v1/mailboxes/${mailboxId}/messages`,
        draft,
        headers,
      ),
    ),
  );
}

function tally(answers: Reply[]) {
  const counts: Record<number, number> = {};
  for (const { status } of answers) counts[status] = (counts[status] ?? 0) + 1;
  return { counts, refusal: answers.find(({ status }) => status === 429)! };
}

const sentEarlier = ({ id, mailbox }: TestAccount, count: number, ago: string) =>
  app.sql(
    `INSERT INTO recent_sends SELECT gen_random_uuid(), $1, $2, gen_random_uuid(), now() - $3::interval FROM generate_series(1, $4)`,
    [id, mailbox.id, ago, count],
  );

test('a mailbox gets exactly 30 sends a minute, and a refused one is not counted', async () => {
  const account = await createAccount(app);
  await sentEarlier(account, 20, '1 second');
  await sentEarlier(account, 20, '61 seconds');
  const { counts, refusal } = tally(await burst(account.key, account.mailbox.id, 20));
  expect(counts).toEqual({ 201: 10, 429: 10 });
  expect(refusal.body).toEqual({ error: expect.stringContaining('30 sends a minute') });
  expect(Number(refusal.headers.get('retry-after'))).toBeLessThanOrEqual(60);
  expect((await account.api.get('/v1/account')).body.account.sentToday).toBe(10);
});

test('an account gets exactly 60 a minute across its mailboxes', async () => {
  const account = await createAccount(app);
  const mailboxes = [await addMailbox(account.api), await addMailbox(account.api)];
  await sentEarlier(account, 55, '1 second');
  const bursts = await Promise.all(mailboxes.map(({ id }) => burst(account.key, id, 6)));
  const { counts, refusal } = tally(bursts.flat());
  expect(counts).toEqual({ 201: 5, 429: 7 });
  expect(refusal.body.error).toMatch(/account.*60 sends a minute/);
});

test('the hourly limit says when its oldest send leaves the window', async () => {
  const account = await createAccount(app);
  await sentEarlier(account, 597, '40 minutes');
  const { counts, refusal } = tally(await burst(account.key, account.mailbox.id, 8));
  expect(counts).toEqual({ 201: 3, 429: 5 });
  expect(refusal.body.error).toContain('600 sends an hour');
  const retryAfter = Number(refusal.headers.get('retry-after'));
  expect(retryAfter).toBeGreaterThan(10 * 60);
  expect(retryAfter).toBeLessThanOrEqual(20 * 60);
});

test.each([
  ['100 sends a day', 'free', 97],
  ['5000 sends a month', 'monthly', 4997],
])('the quota of %s is exact, and points at an upgrade', async (quota, plan, sent) => {
  const { key, mailbox } = await createAccount(app, { plan });
  await app.sql(
    `INSERT INTO mailbox_usage ("mailboxId", day, sent) VALUES ($1, (now() AT TIME ZONE 'UTC')::date, $2)`,
    [mailbox.id, sent],
  );
  const { counts, refusal } = tally(await burst(key, mailbox.id, 8));
  expect(counts).toEqual({ 201: 3, 429: 5 });
  expect(refusal.body).toEqual({
    error: expect.stringContaining(quota),
    upgrade: expect.any(String),
  });
});

test('sends past a limit do not use up their Idempotency-Key', async () => {
  const account = await createAccount(app);
  const send = () => burst(account.key, account.mailbox.id, 1, DRAFT, { 'Idempotency-Key': 'k' });
  await sentEarlier(account, 600, '1 second');
  expect(await send()).toMatchObject([{ status: 429 }]);
  await app.sql('DELETE FROM recent_sends WHERE "accountId" = $1', [account.id]);
  expect(await send()).toMatchObject([{ status: 201 }]);
});

test('simultaneous repeats send once, and all get the same message', async () => {
  const { api, key, mailbox } = await createAccount(app);
  const answers = await burst(key, mailbox.id, 10, DRAFT, { 'Idempotency-Key': 'order-7' });
  const { messages } = (await api.get(`/v1/mailboxes/${mailbox.id}/messages`)).body;
  expect(messages).toHaveLength(1);
  for (const answer of answers)
    expect(answer).toMatchObject({ status: 201, body: { message: { id: messages[0].id } } });
  expect((await api.get('/v1/account')).body.account.sentToday).toBe(1);
});

test('two mailboxes that answer each other are stopped, also on the unlimited plan', async () => {
  const pair = [await addMailbox(app.api), await addMailbox(app.api)];
  let answer = await app.api.post(`/v1/mailboxes/${pair[0].id}/messages`, {
    ...DRAFT,
    to: [pair[1].fullAddress],
  });
  let sent = 0;
  while (answer.status === 201 && ++sent <= 2 * THREAD_LIMIT) {
    const path = `/v1/mailboxes/${pair[sent % 2].id}/messages`;
    const { messageId } = answer.body.message;
    const received = await until('the mail to arrive', async () =>
      (await app.api.get(path)).body.messages.find(
        (message: any) => message.messageId === messageId,
      ),
    );
    answer = await app.api.post(`${path}/${received.id}/reply`, { bodyText: 'Thanks!' });
  }
  expect(sent).toBe(2 * THREAD_LIMIT);
  expect(answer).toMatchObject({ status: 429, body: { error: expect.stringContaining('loop') } });
  expect(answer.headers.has('retry-after')).toBe(true);
});

test("a thread's cap is exact, and does not touch the unrelated sends beside it", async () => {
  const { id } = await addMailbox(app.api);
  const [first] = await burst(API_KEY, id, 1);
  const [replies, unrelated] = await Promise.all([
    burst(API_KEY, id, 8, { ...DRAFT, inReplyTo: first.body.message.messageId }),
    burst(API_KEY, id, 12),
  ]);
  expect(tally(replies).counts).toEqual({ 201: THREAD_LIMIT - 1, 429: 9 - THREAD_LIMIT });
  expect(tally(unrelated).counts).toEqual({ 201: 12 });
  const { mailbox } = (await app.api.get(`/v1/mailboxes/${id}`)).body;
  expect(mailbox.dailySendCount).toBe(THREAD_LIMIT + 12);
});

test('an API process prunes what no limit counts any more, and nothing else', async () => {
  const account = await createAccount(app);
  await sentEarlier(account, 2, '25 hours');
  await sentEarlier(account, 3, '23 hours');
  await app.sql(
    `INSERT INTO idempotency_keys SELECT $1, hours, '', gen_random_uuid(), now() - hours * interval '1 hour' FROM unnest('{23,25}'::int[]) hours`,
    [account.id],
  );
  await secondApi.stop();
  secondApi = spawnMailstead(['run', 'api'], {
    ...app.settings,
    MAILSTEAD_HTTP_PORT: await freePort(),
  });
  await secondApi.ready();

  const rows = (table: string) =>
    app.sql(`SELECT * FROM ${table} WHERE "accountId" = $1`, [account.id]);
  await until('the pruning', async () => (await rows('idempotency_keys')).length < 2);
  expect(await rows('idempotency_keys')).toMatchObject([{ key: '23' }]);
  expect(await rows('recent_sends')).toHaveLength(3);
});
