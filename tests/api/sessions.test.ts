import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { createAccount, scopedKey } from '../support/accounts.ts';
import { API_KEY, type Mailstead, startMailstead } from '../support/mailstead.ts';
import { until } from '../support/until.ts';

let app: Mailstead;
beforeAll(async () => {
  app = await startMailstead({ MAILSTEAD_CORS_ORIGINS: 'https://app.example.com' });
});
afterAll(() => app.stop());

async function signIn(body: object) {
  const { status, headers } = await app.api.as().post('/v1/session', body);
  const cookie = headers.get('set-cookie') ?? '';
  return { status, cookie, headers: { Cookie: cookie.split(';')[0] } };
}

test('the printed link signs in once, with a cookie that scripts and other sites cannot use', async () => {
  const [, link] = (await until('the link', () =>
    /#sign-in=(\S+)/.exec(app.process().output.stdout),
  ))!;
  expect(
    (await app.api.as().get('/v1/mailboxes', { Cookie: `mailstead_session=${link}` })).status,
  ).toBe(401);
  const [first, second] = (await Promise.all([signIn({ link }), signIn({ link })])).sort(
    (a, b) => a.status - b.status,
  );
  expect([first.status, second.status]).toEqual([201, 401]);
  expect(first.cookie).toMatch(/HttpOnly.*SameSite=Strict/);
  expect((await app.api.as().get('/v1/mailboxes', first.headers)).body.mailboxes).toHaveLength(1);

  await app.api.as().delete('/v1/session', undefined, first.headers);
  expect((await app.api.as().get('/v1/mailboxes', first.headers)).status).toBe(401);
});

test('a session writes only from its own origin', async () => {
  const { headers } = await signIn({ apiKey: API_KEY });
  const rename = async (from: object) =>
    (
      await app.api
        .as()
        .patch(`/v1/mailboxes/${app.mailboxId}`, { displayName: 'A' }, { ...headers, ...from })
    ).status;
  expect(await rename({ Origin: app.url })).toBe(200);
  expect(await rename({ Origin: 'http://127.0.0.1:1' })).toBe(403);
  expect(await rename({ Origin: 'null' })).toBe(403);
  expect(await rename({ 'Sec-Fetch-Site': 'same-site' })).toBe(403);
});

test('a session has the scope of its key, and ends with it', async () => {
  const account = await createAccount(app);
  const { headers } = await signIn({
    apiKey: (await scopedKey(account.api, [account.mailbox.id])).key,
  });
  expect((await app.api.as().get('/v1/account', headers)).status).toBe(403);
  const { keys } = (await account.api.get('/v1/api-keys')).body;
  await account.api.delete(`/v1/api-keys/${keys.find((key: any) => key.mailboxIds.length > 0).id}`);
  expect((await app.api.as().get('/v1/mailboxes', headers)).status).toBe(401);
});

test('an email address and its password sign in', async () => {
  const { email } = await createAccount(app, { password: 'correct horse' });
  expect((await signIn({ email, password: 'wrong horse' })).status).toBe(401);
  const { headers } = await signIn({ email, password: 'correct horse' });
  expect((await app.api.as().get('/v1/session', headers)).body).toMatchObject({
    account: { email },
    server: { sandbox: true },
  });
});

test('only a listed origin may read answers across origins, and never with cookies', async () => {
  const preflight = async (Origin: string) =>
    (
      await app.api.as().call('OPTIONS', '/v1/mailboxes', undefined, {
        Origin,
        'Access-Control-Request-Method': 'POST',
      })
    ).headers;
  const listed = await preflight('https://app.example.com');
  expect(listed.get('access-control-allow-origin')).toBe('https://app.example.com');
  expect(listed.has('access-control-allow-credentials')).toBe(false);
  expect((await preflight('https://other.example.com')).has('access-control-allow-origin')).toBe(
    false,
  );
});
