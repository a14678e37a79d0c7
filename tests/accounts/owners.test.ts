// Becoming an account's owner, and what the operator can do about one.
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { addMailbox, createAccount, scopedKey } from '../support/accounts.ts';
import type { Api, Reply } from '../support/api.ts';
import { deliver } from '../support/mail.ts';
import { ADMIN_KEY, type Mailstead, spawnMailstead, startMailstead } from '../support/mailstead.ts';
import { until } from '../support/until.ts';

const PASSWORD = 'correct horse battery';
const NOTE = { to: ['bob@example.com'], subject: 'Hello', bodyText: 'Hi' };
let app: Mailstead;
let stranger: Api;

beforeAll(async () => {
  app = await startMailstead({
    MAILSTEAD_SIGNUP: 'open',
    MAILSTEAD_TRUSTED_PROXIES: '127.0.0.1',
    MAILSTEAD_CHECKOUT_URL: 'https://pay.example.com/start?shop=7',
  });
  stranger = app.api.as();
}, 120_000);
afterAll(() => app?.stop());

let visitors = 0;
/** The test plays the trusted proxy. */
const from = (ip = `192.0.2.${++visitors}`) => ({ 'X-Forwarded-For': ip });
const signUp = (slug: string, fields = {}, ip?: string) =>
  stranger.post(
    '/v1/signup',
    { slug, email: `${slug}@example.com`, password: PASSWORD, ...fields },
    from(ip),
  );
const checkSlug = (slug: string, ip?: string) =>
  stranger.get(`/v1/signup/check-slug?slug=${slug}`, from(ip));
const resend = (email: string, ip?: string) =>
  stranger.post('/v1/auth/resend-verification', { email }, from(ip));
const mailTo = async (email: string) =>
  (await app.admin.get(`/v1/admin/mail?to=${email}`)).body.messages;
const linkIn = ({ text }: { text: string }) => /^http\S+$/m.exec(text)![0];
const operate = (id: string, changes: object) =>
  app.admin.patch(`/v1/admin/accounts/${id}`, changes);
const statuses = async (replies: Promise<Reply>[]) =>
  (await Promise.all(replies)).map(({ status }) => status).sort();

describe('signup', () => {
  test('makes an account that can send once its link is opened', async () => {
    const { status, headers, body } = await signUp('grace', { plan: 'scale' });
    expect([status, headers.get('x-ratelimit-remaining')]).toEqual([201, '4']);
    expect(body).toMatchObject({
      user: { name: 'grace', plan: 'free', platform_email: 'grace@mailstead.test' },
      api_key: { key: expect.stringMatching(/^rm_[0-9a-f]{64}$/), name: 'default' },
      mailbox: { address: 'grace', fullAddress: 'grace@mailstead.test', status: 'ACTIVE' },
      ...{ mailbox_limit: 3, daily_send_limit: 100, monthly_send_limit: 5000 },
      email_verified: false,
    });
    const api = app.api.as(body.api_key.key);
    const send = () => api.post(`/v1/mailboxes/${body.mailbox.id}/messages`, NOTE);
    expect(await statuses([send(), api.post('/v1/account/welcome')])).toEqual([403, 403]);

    const link = linkIn((await mailTo('grace@example.com'))[0]);
    expect((await stranger.get(link.replace('token=e', 'token=f'))).status).toBe(400);
    expect(String((await stranger.get(link)).body)).toContain('Your address is verified');
    expect((await api.get('/v1/account')).body.account).toMatchObject({
      ...{ emailVerified: true, sentToday: 0, storageUsedBytes: 0 },
    });
    expect((await send()).status).toBe(201);

    const stored = JSON.stringify(
      await app.sql('SELECT a::text, k::text FROM accounts a, api_keys k'),
    );
    expect(stored).toContain('scrypt$');
    for (const secret of [PASSWORD, body.api_key.key]) expect(stored).not.toContain(secret);
  });

  test.each([
    [{ slug: 'ab' }, 400, 'slug'],
    [{ slug: 'ends-' }, 400, 'slug'],
    [{ password: 'short' }, 400, 'password'],
    [{ email: 'nobody' }, 400, 'email'],
    [{ email: 'newcomer@mailstead.test' }, 400, 'email'],
    [{ slug: 'agent' }, 409, 'taken'],
    [{ slug: 'postmaster' }, 409, 'reserved'],
    [{ email: 'Agent@Mailstead.test' }, 409, 'email'],
  ])('refuses %j with %i', async (fields, status, word) => {
    const reply = await signUp('newcomer', fields);
    expect([reply.status, reply.body.error]).toEqual([status, expect.stringContaining(word)]);
    expect((await checkSlug('newcomer')).body).toEqual({ available: true });
  });

  test('gives a slug to one of several who ask at once', async () => {
    const replies = ['a', 'b', 'c'].map((name) => signUp('race', { email: `${name}@example.com` }));
    expect(await statuses(replies)).toEqual([201, 409, 409]);
  });

  test('keeps role addresses, and deleted ones, from slugs and from other accounts', async () => {
    const { api } = await createAccount(app);
    await api.delete(`/v1/mailboxes/${(await addMailbox(api, 'former')).id}`);

    expect((await checkSlug('abuse')).body).toEqual({ available: false, reason: 'reserved' });
    expect((await checkSlug('former')).body).toEqual({ available: false });
    expect((await checkSlug('-x')).status).toBe(400);
    expect((await signUp('former')).status).toBe(409);
    for (const address of ['former', 'PostMaster', 'no-reply']) {
      expect((await app.api.post('/v1/mailboxes', { address })).status).toBe(409);
    }
    expect((await api.post('/v1/mailboxes', { address: 'former' })).status).toBe(201);
  });

  test('resends a link only to an unverified account, and answers all alike', async () => {
    const verified = await createAccount(app);
    await signUp('slow');
    const emails = ['slow@example.com', verified.email, 'unknown@example.com'];
    for (const email of emails) expect((await resend(email)).body).toEqual({ ok: true });
    const mail = await Promise.all(emails.map(mailTo));
    expect(mail.map(({ length }) => length)).toEqual([2, 0, 0]);
  });
});

describe('limits per address', () => {
  const FIVE_THEN_REFUSED = [200, 200, 200, 200, 200, 429];
  const six = [1, 2, 3, 4, 5, 6];

  test('allow five signups an hour, whatever a client puts before its address', async () => {
    const replies = six.map((n) => signUp('agent', {}, `198.51.100.${n}, 203.0.113.1`));
    expect(await statuses(replies)).toEqual([409, 409, 409, 409, 409, 429]);
    const { headers } = await signUp('latecomer', {}, '203.0.113.1');
    expect(Number(headers.get('retry-after'))).toBeGreaterThan(3000);
  });

  test('allow thirty slug checks a minute', async () => {
    const replies = Array.from({ length: 31 }, () => checkSlug('some-slug', '203.0.113.2'));
    expect((await statuses(replies)).slice(-2)).toEqual([200, 429]);
  });

  test('count an IPv6 /64 as one address', async () => {
    const replies = six.map((n) => resend(`six${n}@example.com`, `2001:db8:0:1::${n}`));
    expect(await statuses(replies)).toEqual(FIVE_THEN_REFUSED);
    expect((await resend('six@example.com', '2001:db8:0:2::1')).status).toBe(200);
  });

  test('keep many clients from flooding one inbox', async () => {
    expect(await statuses(six.map(() => resend('victim@example.com')))).toEqual(FIVE_THEN_REFUSED);
  });
});

describe('keys', () => {
  test('a scoped key reaches its mailboxes and no more', async () => {
    const { api, mailbox } = await createAccount(app);
    const other = await addMailbox(api);
    const scoped = await scopedKey(api, [mailbox.id]);
    const own = `/v1/mailboxes/${mailbox.id}`;

    expect((await scoped.patch(own, { displayName: 'Desk' })).body.mailbox.displayName).toBe(
      'Desk',
    );
    expect((await scoped.get(`/v1/mailboxes/${other.id}`)).status).toBe(404);
    const refused = [
      ...[scoped.get('/v1/account'), scoped.post('/v1/api-keys'), scoped.delete(own)],
      scoped.patch(own, { filterMode: 'blacklist' }),
    ];
    expect(await statuses(refused)).toEqual([403, 403, 403, 403]);
    expect((await api.post('/v1/api-keys', { mailboxIds: [app.mailboxId] })).status).toBe(404);

    await api.delete(own);
    expect((await scoped.get('/v1/mailboxes')).body.mailboxes).toEqual([]);
  });

  test('a revoked key stops at once, and the last full-access key cannot go', async () => {
    const { api } = await createAccount(app);
    const { body } = await api.post('/v1/api-keys', { name: ' ci ', mailboxIds: [] });
    expect(body).toEqual({ key: expect.any(String), prefix: body.key.slice(0, 8), scoped: false });
    const [first, second] = (await api.get('/v1/api-keys')).body.keys;

    expect((await api.delete(`/v1/api-keys/${second.id}`)).body).toEqual({ revoked: true });
    expect((await api.as(body.key).get('/v1/account')).status).toBe(401);
    expect((await api.delete(`/v1/api-keys/${first.id}`)).status).toBe(400);
    expect((await api.delete('/v1/api-keys/unknown')).status).toBe(404);
    expect((await api.get('/v1/api-keys')).body.keys).toMatchObject([
      { name: 'default', enabled: true, lastUsedAt: expect.any(String) },
      { name: 'ci', enabled: false, lastUsedAt: null },
    ]);
  });
});

describe('the operator', () => {
  test("lists customers page by page, without the platform's own account", async () => {
    await (await createAccount(app)).api.post('/v1/account/welcome');
    const all = (await app.admin.get('/v1/admin/accounts')).body.accounts;
    expect(new Set(all.map(({ plan }: any) => plan))).toEqual(new Set(['unlimited', 'free']));

    const first = (await app.admin.get('/v1/admin/accounts?limit=1')).body;
    const rest = (await app.admin.get(`/v1/admin/accounts?cursor=${first.nextCursor}`)).body;
    expect([...first.accounts, ...rest.accounts]).toEqual(all);
    expect((await app.api.get('/v1/admin/accounts')).status).toBe(401);
  });

  test.each([{ plan: 'toString' }, { suspend: true }, { reason: 'spam' }])(
    'is told that %j would not do what it seems to',
    async (changes) => {
      expect((await operate((await createAccount(app)).id, changes)).status).toBe(400);
    },
  );

  test('suspends an account, which can still revoke keys and write to support', async () => {
    const { id, api, mailbox, email } = await createAccount(app);
    await operate(id, { suspended: true, reason: 'Spam reports' });
    expect(await api.get('/v1/mailboxes')).toMatchObject({
      status: 403,
      body: { suspended: true, reason: 'Spam reports' },
    });
    await expect(deliver(app, { to: mailbox.fullAddress })).rejects.toThrow(/: 4\d\d /);

    const appeal = { category: 'account', subject: 'Why?\r\nBcc: x@example.com', message: 'Help' };
    expect((await api.post('/v1/support', appeal)).body).toEqual({ ok: true });
    const inbox = `/v1/mailboxes/${app.mailboxId}/messages`;
    const got = await until('the appeal', async () => (await app.api.get(inbox)).body.messages[0]);
    expect(got.subject).toBe('[account] Why? Bcc: x@example.com');
    expect(String((await app.api.get(`${inbox}/${got.id}/raw`)).body)).toContain(
      `Reply-To: ${email}`,
    );

    await operate(id, { suspended: false });
    expect((await api.get('/v1/account')).body.account.suspendedReason).toBeNull();
    await operate(id, { suspended: true });
    const [key] = (await api.get('/v1/api-keys')).body.keys;
    expect((await api.delete(`/v1/api-keys/${key.id}`)).status).toBe(200);
  });

  test('welcomes an owner once', async () => {
    const { api, email } = await createAccount(app);
    const target = async () => (await api.post('/v1/account/post-verify-target')).body.target;
    expect(await target()).toBe('/onboarding');
    expect(await statuses([1, 2].map(() => api.post('/v1/account/welcome')))).toEqual([200, 200]);
    expect(await mailTo(email)).toMatchObject([{ subject: 'Welcome to Mailstead' }]);
    expect(await target()).toBe('/dashboard?verified=true');
  });

  test('closes the billing loop from a checkout token', async () => {
    const { id, api, email } = await createAccount(app);
    const upgrade = () => api.post('/v1/billing/upgrade', { plan: 'growth', period: 'annual' });
    const [opened, reused] = [await upgrade(), await upgrade()];
    expect([opened.status, reused.status, reused.body]).toEqual([201, 200, opened.body]);
    expect(opened.body.checkout_url).toMatch(/^https:\/\/pay\.example\.com\/start\?shop=7&token=/);
    expect((await api.post('/v1/billing/upgrade', { plan: 'unlimited' })).status).toBe(400);

    const token = new URL(opened.body.checkout_url).searchParams.get('token')!;
    const claims = JSON.parse(String(Buffer.from(token.split('.')[1], 'base64url')));
    expect(claims.exp).toBe(opened.body.expires_at);
    expect((await stranger.get(`/v1/auth/verify-email?token=${token}`)).status).toBe(400);
    expect((await app.admin.get(`/v1/admin/checkout?token=x${token}`)).status).toBe(400);
    const { accountId, plan, billingPeriod, ...rest } = (
      await app.admin.get(`/v1/admin/checkout?token=${token}`)
    ).body;
    expect([accountId, rest]).toEqual([id, { email }]);

    await operate(accountId, { plan, billingPeriod });
    expect((await api.get('/v1/account')).body.account).toMatchObject({
      ...{ plan: 'growth', billingPeriod: 'annual', billingLinked: true },
    });
    expect((await upgrade()).status).toBe(409);
    expect(String((await stranger.get('/upgrade')).body)).toContain('<option>growth</option>');
  });
});

describe('mailstead admin', () => {
  async function admin(...args: string[]) {
    const command = spawnMailstead(['admin', ...args], { MAILSTEAD_DATA_DIR: app.dataDir });
    return { code: await command.exited, ...command.output };
  }

  beforeAll(async () => {
    await mkdir(join(app.dataDir, 'secrets'), { recursive: true });
    await writeFile(join(app.dataDir, 'secrets', 'admin-key'), `${ADMIN_KEY}\n`);
  });

  test('creates an account and replaces its lost key, knowing only the data folder', async () => {
    const created = await admin('create', 'lost', 'lost@example.com', '--plan', 'scale', '--json');
    const lost = app.api.as(JSON.parse(created.stdout).api_key.key);
    const [key] = /rm_\w+/.exec((await admin('replace-key', 'lost')).stdout)!;
    expect((await lost.get('/v1/account')).status).toBe(401);
    expect((await lost.as(key).get('/v1/account')).body.account.plan).toBe('scale');
  }, 60_000);

  test('keeps control characters from the terminal', async () => {
    const { id, api } = await createAccount(app);
    const text = 'a\u001b[2J\u009b\u202eb';
    await api.post('/v1/support', { category: 'other', subject: 'Look', message: text });
    await operate(id, { suspended: true, reason: text });

    for (const args of [['list'], ['list', '--json'], ['mail']]) {
      expect((await admin(...args)).stdout).toContain('a\\u001b[2J\\u009b\\u202eb');
    }
  }, 60_000);

  test('fails in one line, and keeps the local key from another server', async () => {
    expect(await admin('set-plan', 'agent', 'gold')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^mailstead: plan: must be one of free, .*\n$/),
    });
    expect((await admin('list', '--url', `${app.url}/other`)).stderr).toContain(
      'set MAILSTEAD_ADMIN_KEY',
    );
  }, 60_000);
});

describe('with no proxy, signup or checkout set', () => {
  let link: string;

  beforeAll(async () => {
    await signUp('late');
    await app.restart({
      MAILSTEAD_TRUSTED_PROXIES: undefined,
      MAILSTEAD_SIGNUP: undefined,
      MAILSTEAD_CHECKOUT_URL: undefined,
      MAILSTEAD_VERIFICATION_LIFETIME: '1s',
    });
    await resend('late@example.com');
    link = linkIn((await mailTo('late@example.com'))[0]);
  }, 120_000);

  test('a forged X-Forwarded-For dodges nothing', async () => {
    const replies = [1, 2, 3, 4, 5].map((n) => resend(`forged${n}@example.com`));
    expect(await statuses(replies)).toEqual([200, 200, 200, 200, 429]);
  });

  test('signup is refused, and an upgrade is left to the operator', async () => {
    expect(await statuses([signUp('closed'), checkSlug('closed')])).toEqual([403, 403]);
    expect((await app.api.post('/v1/billing/upgrade')).status).toBe(503);
    expect(String((await stranger.get('/upgrade')).body)).toContain('mailstead admin set-plan');
  });

  test('a verification link expires', async () => {
    const { exp } = JSON.parse(String(Buffer.from(link.split('.').at(-2)!, 'base64url')));
    await until('its time to pass', () => Date.now() > exp * 1000);
    expect((await stranger.get(link)).status).toBe(400);
  });
});
