import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import type { Api, Reply } from '../support/api.ts';
import { openSocket, startReceiver } from '../support/listeners.ts';
import { type Mailstead, startMailstead } from '../support/mailstead.ts';
import { type Belongings, fillPath, fillText, furnishAccount, PRIVATE } from './belongings.ts';
import { ROUTE_TABLE, type Row } from './route-table.ts';

type Route = Row & { id: string; method: string; template: string; operation: any };

let app: Mailstead;
let receiver: Awaited<ReturnType<typeof startReceiver>>;
let owner: Belongings;
let stranger: Belongings;
let routes: Route[];

beforeAll(async () => {
  [app, receiver] = await Promise.all([
    startMailstead({ MAILSTEAD_CHECKOUT_URL: 'https://pay.example.com' }),
    startReceiver(),
  ]);
  [owner, stranger] = await Promise.all([
    furnishAccount(app, receiver.url),
    furnishAccount(app, receiver.url),
  ]);
  const { paths } = (await app.api.get('/openapi.json')).body;
  routes = Object.entries<any>(paths)
    // The WebSocket has a test of its own below.
    .filter(([template]) => template !== '/v1/ws')
    .flatMap(([template, operations]) =>
      Object.entries<any>(operations).map(([method, operation]) => {
        // The address API's routes are served under two prefixes.
        const id = operation.operationId.replace(/Bare$/, '');
        return { ...ROUTE_TABLE[id], id, method: method.toUpperCase(), template, operation };
      }),
    );
}, 120_000);
afterAll(() => Promise.all([app.stop(), receiver.stop()]));

function request(api: Api, route: Route, of = owner, path = fillPath(route.template, of)) {
  const body = route.body && fillText(JSON.stringify(route.body), of);
  return api.call(route.method, `${path}?${fillText(route.query ?? '', of)}`, body, {
    Accept: 'application/json, text/event-stream',
  });
}

const textOf = ({ body }: Reply) => (Buffer.isBuffer(body) ? String(body) : JSON.stringify(body));
const ofKind = (...kinds: Row['kind'][]) => routes.filter(({ kind }) => kinds.includes(kind));

/** Asks each route, and lists those whose answer is wrong. */
async function failing(
  some: Route[],
  ask: (route: Route) => Promise<Reply>,
  isRight: (reply: Reply, route: Route) => boolean,
) {
  expect(some.length).toBeGreaterThan(0);
  const wrong = [];
  for (const route of some) {
    const reply = await ask(route);
    if (!isRight(reply, route))
      wrong.push(
        `${route.method} ${route.template}: ${reply.status} ${textOf(reply).slice(0, 200)}`,
      );
  }
  return wrong;
}

describe('isolation', () => {
  test('every route has a row, every row a route, and only open routes need no key', () => {
    expect([...new Set(routes.map(({ id }) => id))].sort()).toEqual(
      Object.keys(ROUTE_TABLE).sort(),
    );
    expect(routes.filter(({ operation }) => operation.security.length === 0)).toEqual(
      ofKind('open'),
    );
  });

  test.each(['no key', 'a revoked key'])('%s gets 401', async (who) => {
    const api = who === 'no key' ? app.api.as() : owner.revoked;
    expect(
      await failing(
        ofKind('thing', 'link', 'own', 'admin'),
        (route) => request(api, route),
        ({ status }) => status === 401,
      ),
    ).toEqual([]);
    expect(await (await openSocket(app.url, api.key ?? '')).closed).toBe(4001);
  });

  test("the admin key and an account's key do not stand in for each other", async () => {
    const ask = (route: Route) => request(route.kind === 'admin' ? app.api : app.admin, route);
    expect(
      await failing(ofKind('thing', 'link', 'own', 'admin'), ask, ({ status }) => status === 401),
    ).toEqual([]);
  });

  test("another account's key finds nothing", async () => {
    // The address API's contract tells a foreign mailbox from a missing one.
    const isRefused = ({ status }: Reply, { id }: Route) =>
      status === 404 || (status === 403 && id.startsWith('address'));
    expect(
      await failing(ofKind('thing', 'link'), (route) => request(stranger.api, route), isRefused),
    ).toEqual([]);
  });

  test("another account's things cannot be reached through one's own", async () => {
    const nested = ofKind('thing').filter(({ template }) => /\}.*\{(?!filename)/.test(template));
    const ask = (route: Route) =>
      request(stranger.api, route, stranger, fillPath(route.template, stranger, owner));
    expect(await failing(nested, ask, ({ status }) => status === 404)).toEqual([]);
  });

  test('a key scoped to another mailbox is refused', async () => {
    const ask = (route: Route) => request(owner.outOfScope, route);
    expect(
      await failing(ofKind('thing', 'link'), ask, ({ status }) => status === 403 || status === 404),
    ).toEqual([]);
  });

  test("lists hold nothing of another account's, or of another mailbox's", async () => {
    const { account, handle, ...inMailbox } = owner.things;
    const omits = (secrets: string[]) => (reply: Reply) =>
      reply.status < 500 && !secrets.some((secret) => textOf(reply).includes(secret));
    const secrets = [
      inMailbox.mailbox,
      inMailbox.message,
      inMailbox.webhook,
      inMailbox.subscription,
      inMailbox.rule,
    ];
    expect(
      await failing(
        ofKind('own'),
        (route) => request(stranger.api, route),
        omits([account, handle, ...Object.values(inMailbox)]),
      ),
    ).toEqual([]);
    expect(
      await failing(
        ofKind('own'),
        (route) => request(owner.outOfScope, route),
        omits([PRIVATE, ...secrets]),
      ),
    ).toEqual([]);
  });

  test('the WebSocket refuses a mailbox that is not the key’s', async () => {
    for (const { key } of [stranger.api, owner.outOfScope]) {
      const socket = await openSocket(app.url, key!);
      socket.send({ type: 'subscribe', inbox_ids: [owner.things.mailbox] });
      expect(await socket.find(() => true)).toMatchObject({ type: 'error' });
      socket.close();
    }
  });

  test('no route shows a withheld message, or sends it on', async () => {
    const held = await furnishAccount(app, receiver.url);
    await app.sql('UPDATE messages SET withheld = true WHERE id = $1', [held.things.message]);
    await app.sql(
      `UPDATE threads SET subject = '', "messageCount" = 0, "unreadCount" = 0 WHERE id = $1`,
      [held.things.thread],
    );
    const kept = ofKind('thing', 'own').filter(({ method }) => method !== 'DELETE');
    expect(
      await failing(
        kept,
        (route) => request(held.api, route, held),
        (reply) => reply.status < 500 && !textOf(reply).includes(PRIVATE),
      ),
    ).toEqual([]);
    const sent = await app.sql(
      `SELECT subject FROM messages WHERE "mailboxId" = $1 AND direction = 'OUTBOUND'`,
      [held.things.mailbox],
    );
    expect(new Set(sent.map(({ subject }) => subject))).toEqual(new Set(['Hi']));
  });

  // Without this, a wrong path or body in the table would pass the tests above.
  test('the owner gets through with the same requests', async () => {
    const once = ofKind('thing', 'link').filter(
      ({ id, operation }) => id !== 'streamEvents' && !operation.operationId.endsWith('Bare'),
    );
    const ask = async (route: Route) => {
      const fresh = route.method === 'DELETE' ? await furnishAccount(app, receiver.url) : owner;
      return request(fresh.api, route, fresh);
    };
    expect(await failing(once, ask, ({ status }) => status < 400)).toEqual([]);
  }, 180_000);
});

describe('bad input', () => {
  const isExplained = ({ status, body }: Reply) =>
    status >= 400 && status < 500 && !Buffer.isBuffer(body);
  const keyFor = ({ kind }: Route) => (kind === 'admin' ? app.admin : stranger.api);
  const withJson = () =>
    routes.filter(({ operation }) => operation.requestBody?.content['application/json']);

  test.each(['%00', '%E0%A4%A', 'x'.repeat(5000), "'; --"])(
    'a malformed id is refused in JSON',
    async (id) => {
      const ask = (route: Route) =>
        request(keyFor(route), route, stranger, route.template.replace(/\{\w+\}/g, id));
      expect(
        await failing(
          routes.filter(({ template }) => template.includes('{')),
          ask,
          isExplained,
        ),
      ).toEqual([]);
    },
  );

  test.each(['{"cut": ', '[]', '"text"'])('the body %s is refused in JSON', async (body) => {
    const ask = (route: Route) =>
      keyFor(route).call(route.method, fillPath(route.template, stranger), body);
    expect(await failing(withJson(), ask, isExplained)).toEqual([]);
  });

  test.each([['a\0b'], [{ wrong: [1e99] }]])(
    '%j in any field is never a server error',
    async (value) => {
      const cases = routes
        .filter(({ operation }) => !operation.operationId.endsWith('Bare'))
        .flatMap((route) => {
          const fields = Object.keys(
            route.operation.requestBody?.content['application/json']?.schema.properties ?? {},
          );
          const names = route.operation.parameters
            .filter((parameter: any) => parameter.in === 'query')
            .map(({ name }: any) => name);
          return [
            ...fields.map((field) => ({ ...route, body: { ...route.body, [field]: value } })),
            ...names.map((name: string) => ({
              ...route,
              query: `${name}=${typeof value === 'string' ? 'a%00b' : `1e99&${name}=2`}`,
            })),
          ];
        })
        .filter(({ id }) => id !== 'streamEvents');
      const ask = (route: Route) => request(keyFor(route), route, stranger);
      expect(await failing(cases, ask, ({ status }) => status >= 400 && status < 500)).toEqual([]);
    },
  );

  test('errors name the field or the cause', async () => {
    const errorOf = async (reply: Promise<Reply>) => [
      (await reply).status,
      (await reply).body.error,
    ];
    expect(await errorOf(app.api.post('/v1/mailboxes', { address: 7 }))).toEqual([
      400,
      expect.stringMatching(/^address: /),
    ]);
    expect(await errorOf(app.api.get('/v1/mailboxes/7'))).toEqual([400, 'id: must be a UUID']);
    expect(await errorOf(app.api.post('/v1/mailboxes', { address: 'x'.repeat(2 ** 20) }))).toEqual([
      413,
      expect.stringContaining('1048576 bytes'),
    ]);
    expect((await app.api.get('/v1/nothing')).body).toMatchObject({
      code: 'NOT_FOUND',
      resolution: { openapi: `${app.url}/openapi.json` },
    });
  });

  test('`since` takes an offset whose + was not escaped', async () => {
    const finds = async (since: string) =>
      (
        await owner.api.get(
          `/v1/mailboxes/${owner.things.mailbox}/messages?direction=INBOUND&since=${since}`,
        )
      ).body.messages.length > 0;
    const inAnHour = new Date(Date.now() + 3_600_000).toISOString().slice(0, 19);
    expect([await finds(`${inAnHour}+02:00`), await finds(`${inAnHour}Z`)]).toEqual([true, false]);
  });
});

test('the reference page and all that it loads come from this server', async () => {
  const sources = [
    ...String((await app.api.get('/docs')).body).matchAll(/(?:src|href)="(?!data:)([^"]+)"/g),
  ].map(([, source]) => source);
  expect(sources).toEqual(Array(3).fill(expect.stringMatching(/^\/docs\//)));
  for (const source of sources) expect((await app.api.get(source)).status).toBe(200);
});
