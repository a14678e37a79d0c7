import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { addMailbox, createAccount, scopedKey, type TestAccount } from '../support/accounts.ts';
import { openSocket } from '../support/listeners.ts';
import { deliver } from '../support/mail.ts';
import { type Mailstead, startMailstead } from '../support/mailstead.ts';
import { revoke, subscribe } from '../support/streams.ts';
import { until } from '../support/until.ts';

type Client = Awaited<ReturnType<typeof openSocket>>;

let app: Mailstead;

beforeAll(async () => {
  app = await startMailstead({
    MAILSTEAD_STREAM_CHECK_INTERVAL: '200ms',
    MAILSTEAD_SOCKET_MESSAGE_WINDOW: '1h',
  });
}, 120_000);
afterAll(() => app?.stop());

async function newAccount() {
  const account = await createAccount(app, { plan: 'unlimited' });
  return { ...account, other: await addMailbox(account.api) };
}

const mail = ({ fullAddress }: TestAccount['mailbox'], subject: string) =>
  deliver(app, { to: fullAddress, subject });
const error = (message: RegExp) => ({ type: 'error', message: expect.stringMatching(message) });

/** The subjects heard, up to the given one. */
async function heard(client: Client, last: string) {
  await client.find(({ message }) => message?.subject === last);
  return client.all.filter(({ event }) => event).map(({ message }) => message.subject);
}

async function ask(client: Client, message: object | string) {
  const seen = client.all.length;
  client.socket.send(typeof message === 'string' ? message : JSON.stringify(message));
  return until('an answer', () => client.all.slice(seen).find(({ type }) => type));
}

describe('subscriptions', () => {
  test('deliver nothing before the first, and then the documented payload', async () => {
    const { key, mailbox } = await newAccount();
    const client = await openSocket(app.url, key);
    expect(await ask(client, { type: 'ping' })).toEqual({ type: 'pong' });
    await mail(mailbox, 'early');
    expect(await ask(client, { type: 'subscribe' })).toEqual({
      type: 'subscribed',
      inbox_ids: [],
      event_types: [],
    });
    await mail(mailbox, 'late');
    expect(await heard(client, 'late')).toEqual(['late']);
    expect(client.all.at(-1)).not.toHaveProperty('type');
    expect(client.all.at(-1)).toMatchObject({
      event: 'message.received',
      attempt: 1,
      inbox_id: mailbox.id,
      external_id: null,
      message: { from: 'ada@example.com', to: mailbox.fullAddress, cc: [], attachments: [] },
    });
  });

  test('add up, never double an event, and shrink to nothing rather than to all', async () => {
    const { key, mailbox, other } = await newAccount();
    const client = await subscribe(app.url, key, { inbox_ids: [mailbox.id] });
    await mail(other, 'not yet');
    await mail(mailbox, 'one');
    await heard(client, 'one');
    expect(
      await ask(client, { type: 'subscribe', inbox_ids: [other.id, mailbox.id] }),
    ).toMatchObject({
      inbox_ids: [mailbox.id, other.id],
    });
    await mail(other, 'two');
    await heard(client, 'two');
    const inbox_ids = [mailbox.id, other.id];
    expect(await ask(client, { type: 'unsubscribe', inbox_ids })).toEqual({
      type: 'unsubscribed',
      inbox_ids,
    });
    await mail(mailbox, 'dropped');
    await ask(client, { type: 'subscribe', inbox_ids: [mailbox.id] });
    await mail(mailbox, 'three');
    expect(await heard(client, 'three')).toEqual(['one', 'two', 'three']);
  });

  test('to all cover later inboxes, except those unsubscribed', async () => {
    const { key, api, mailbox, other } = await newAccount();
    const client = await subscribe(app.url, key);
    expect(await ask(client, { type: 'subscribe', inbox_ids: [other.id] })).toMatchObject({
      inbox_ids: [],
    });
    await ask(client, { type: 'unsubscribe', inbox_ids: [mailbox.id] });
    await mail(mailbox, 'dropped');
    await mail(await addMailbox(api), 'new');
    expect(await heard(client, 'new')).toEqual(['new']);
  });

  test('filter by type, and carry other types in the same envelope', async () => {
    const { key, api, mailbox } = await newAccount();
    const client = await subscribe(app.url, key, {
      event_types: ['message.sent', 'inbox.suspended'],
    });
    await mail(mailbox, 'in');
    await api.post(`/v1/mailboxes/${mailbox.id}/messages`, {
      to: ['ada@example.com'],
      subject: 'out',
      bodyText: 'Hi',
    });
    await heard(client, 'out');
    expect(client.all).toMatchObject([
      { type: 'subscribed', event_types: ['message.sent'] },
      error(/event_types: must be among/),
      { event: 'message.sent', inbox_id: mailbox.id, message: { to: 'ada@example.com' } },
    ]);
  });

  test("stay within the key's scope, and change nothing when one inbox is not the caller's", async () => {
    const { api, mailbox, other } = await newAccount();
    const client = await openSocket(app.url, (await scopedKey(api, [other.id])).key);
    for (const id of [mailbox.id, app.mailboxId])
      expect(await ask(client, { type: 'subscribe', inbox_ids: [other.id, id] })).toEqual(
        error(/No such/),
      );
    await mail(other, 'unsubscribed');
    await ask(client, { type: 'subscribe' });
    await mail(mailbox, 'hidden');
    await mail(other, 'shown');
    expect(await heard(client, 'shown')).toEqual(['shown']);
  });
});

describe('last_event_id', () => {
  test('replays what matches, after "subscribed" and before live events', async () => {
    const { key, mailbox, other } = await newAccount();
    const first = await subscribe(app.url, key);
    await mail(mailbox, 'seen');
    const { event_id } = await first.find(({ event }) => event);
    first.close();
    await mail(other, 'elsewhere');
    await mail(mailbox, 'missed');
    const second = await subscribe(app.url, key, {
      inbox_ids: [mailbox.id],
      last_event_id: event_id,
    });
    await mail(mailbox, 'live');
    expect(await heard(second, 'live')).toEqual(['missed', 'live']);
    expect(second.all[0].type).toBe('subscribed');

    await ask(second, { type: 'subscribe', inbox_ids: [other.id], last_event_id: event_id });
    await heard(second, 'elsewhere');
  });

  test.each(['evt_from_elsewhere', 7])('subscribes anyway when it is %p', async (last_event_id) => {
    const { key, mailbox } = await newAccount();
    const client = await subscribe(app.url, key, { last_event_id });
    await mail(mailbox, 'live');
    expect(await heard(client, 'live')).toEqual(['live']);
    expect(client.errors()).toEqual([expect.stringContaining('last_event_id')]);
  });
});

describe('a connection', () => {
  test('takes a key or a token in the query', async () => {
    const { key, api } = await newAccount();
    for (const token of [key, (await api.post('/v1/events/token')).body.token]) {
      const client = await openSocket(app.url, undefined, { query: `?token=${token}` });
      expect(await ask(client, { type: 'subscribe' })).toMatchObject({ type: 'subscribed' });
    }
  });

  test('answers bad messages with an error, and stays open', async () => {
    const client = await openSocket(app.url, (await newAccount()).key);
    const cases: [object | string, RegExp][] = [
      ['{', /not valid JSON/],
      ['null', /JSON object/],
      [{ type: 'publish' }, /subscribe, unsubscribe or ping/],
      [{ type: 'subscribe', inbox_ids: 'all' }, /inbox_ids: must be an array/],
      [{ type: 'subscribe', inbox_ids: ['inb_1'] }, /inbox_ids.0/],
      [{ type: 'subscribe', event_types: ['x'] }, /event_types/],
    ];
    for (const [message, text] of cases) expect(await ask(client, message)).toEqual(error(text));
    const pong = new Promise((resolve) => client.socket.once('pong', resolve));
    client.socket.ping('hello');
    expect(String(await pong)).toBe('hello');
  });

  test.each([undefined, 'rm_wrong'])('with the key %p gets an error and 4001', async (key) => {
    const client = await openSocket(app.url, key);
    client.send({ type: 'subscribe' });
    expect([await client.closed, client.all]).toEqual([4001, [error(/key/)]]);
  });

  test('closes with 4001 once its key is revoked, and 4003 once the account is suspended', async () => {
    const { id, key, api } = await newAccount();
    const second = (await api.post('/v1/api-keys', {})).body;
    const [kept, revoked] = await Promise.all([
      subscribe(app.url, key),
      subscribe(app.url, second.key),
    ]);
    await revoke(api, second.key);
    expect([await revoked.closed, revoked.all.at(-1)]).toEqual([4001, error(/revoked/)]);
    expect(await ask(kept, { type: 'ping' })).toEqual({ type: 'pong' });
    await app.admin.patch(`/v1/admin/accounts/${id}`, { suspended: true, reason: 'abuse' });
    expect([await kept.closed, kept.all.at(-1)]).toEqual([4003, error(/suspended/)]);
  });

  test('past the tenth gets an error and 4008', async () => {
    const { key } = await newAccount();
    await Promise.all(Array.from({ length: 10 }, () => subscribe(app.url, key)));
    const extra = await openSocket(app.url, key);
    expect([await extra.closed, extra.all]).toEqual([4008, [error(/10 WebSocket/)]]);
  });

  test('closes with 4029 at the 31st message in a window', async () => {
    const client = await openSocket(app.url, (await newAccount()).key);
    for (let sent = 0; sent < 40; sent++) client.send({ type: 'ping' });
    expect(await client.closed).toBe(4029);
    expect(client.all).toEqual([...Array(30).fill({ type: 'pong' }), error(/30 messages/)]);
  });

  test('closes with 1009 on a message over the size limit', async () => {
    const client = await subscribe(app.url, (await newAccount()).key);
    client.send({ type: 'ping', padding: 'x'.repeat(70_000) });
    expect(await client.closed).toBe(1009);
  });
});
