import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { addMailbox, createAccount, type TestAccount } from '../support/accounts.ts';
import { openSocket, openStream, startReceiver } from '../support/listeners.ts';
import { deliver } from '../support/mail.ts';
import { type Mailstead, startMailstead } from '../support/mailstead.ts';
import { until } from '../support/until.ts';

let app: Mailstead;

beforeAll(async () => {
  app = await startMailstead({
    MAILSTEAD_PLANS_FILE: fileURLToPath(new URL('plans.json', import.meta.url)),
  });
}, 120_000);
afterAll(() => app?.stop());

const setPlan = ({ id }: TestAccount, plan: string) =>
  app.admin.patch(`/v1/admin/accounts/${id}`, { plan });
const read = ({ api, mailbox }: TestAccount, path: string) =>
  api.get(`/v1/mailboxes/${mailbox.id}/${path}`);
const accountOf = async ({ api }: TestAccount) => (await api.get('/v1/account')).body.account;
const mail = ({ mailbox }: TestAccount, fields = {}) =>
  deliver(app, { to: mailbox.fullAddress, ...fields });

function nextMonth(): string {
  const now = new Date();
  return new Date(Date.UTC(now.getUTCFullYear(), now.getUTCMonth() + 1)).toISOString();
}

test('shows exactly 100 on the free plan with 20 connections delivering at once', async () => {
  const owner = await createAccount(app);
  const stream = await openStream(app.streamUrl, owner.key);
  try {
    await Promise.all(
      Array.from({ length: 20 }, async () => {
        for (let n = 0; n < 6; n++) await mail(owner);
      }),
    );
    await until('every event', () => stream.all.length === 120);
  } finally {
    stream.close();
  }

  const { body, headers } = await read(owner, 'messages?limit=100');
  expect([body.messages.length, body.nextCursor]).toEqual([100, null]);
  expect(body.metadata).toMatchObject({
    overLimitCount: 20,
    limitHint: { current: 120, limit: 100, percentage: 120, status: 'limit_reached' },
  });
  expect(headers.get('x-robotomail-inbound-quota')).toBe('120/100');

  const times = (count: number, value: unknown) => Array(count).fill(value);
  const events = stream.all.map(({ data }) => data);
  expect(events.map((data) => data.over_limit)).toEqual([
    ...times(100, undefined),
    ...times(20, true),
  ]);
  expect(events.map((data) => data.account?.inbound_usage.status)).toEqual([
    ...times(49, undefined),
    ...times(30, 'approaching'),
    ...times(20, 'near'),
    ...times(21, 'limit_reached'),
  ]);
}, 90_000);

test('warns in lists and headers from half of the cap', async () => {
  const owner = await createAccount(app, { plan: 'tiny' });
  const seen = async () => {
    const { body, headers } = await read(owner, 'threads');
    return [body.metadata.limitHint, headers.get('x-robotomail-inbound-warning')];
  };
  expect(await seen()).toEqual([undefined, null]);
  await mail(owner);
  expect(await seen()).toEqual([
    { current: 1, limit: 2, percentage: 50, reset_date: nextMonth(), status: 'approaching' },
    'approaching',
  ]);
  await mail(owner);
  expect(await seen()).toMatchObject([{ status: 'limit_reached' }, 'reached']);
});

describe('mail past the cap', () => {
  const hidden = { from: 'hidden@example.net', text: 'hidden text' };
  let owner: TestAccount;
  let receiver: Awaited<ReturnType<typeof startReceiver>>;
  let stream: Awaited<ReturnType<typeof openStream>>;
  let socket: Awaited<ReturnType<typeof openSocket>>;
  let withheld: { id: string; threadId: string; attachmentId: string };

  beforeAll(async () => {
    owner = await createAccount(app, { plan: 'tiny' });
    await mail(owner, { subject: 'Older', messageId: '<older@example.com>' });
    await mail(owner, { subject: 'Newer' });

    receiver = await startReceiver();
    await owner.api.post('/v1/webhooks', { url: receiver.url, events: ['message.received'] });
    stream = await openStream(app.streamUrl, owner.key);
    socket = await openSocket(app.streamUrl, owner.key);
    socket.send({ type: 'subscribe' });
    await socket.find(({ type }) => type === 'subscribed');

    await mail(owner, { ...hidden, subject: 'Re: hidden', inReplyTo: '<older@example.com>' });
    const attachments = [{ filename: 'hidden.txt', content: 'hidden bytes' }];
    await mail(owner, { ...hidden, subject: 'hidden', attachments });
    // No route tells these ids, which is the point.
    [withheld] = await app.sql(
      `SELECT m.id, m."threadId", a.id AS "attachmentId"
       FROM messages m JOIN attachments a ON a."messageId" = m.id WHERE a."accountId" = $1`,
      [owner.id],
    );
  }, 60_000);

  afterAll(async () => {
    stream?.close();
    socket?.close();
    await receiver?.stop();
  });

  test('is announced by a stub on every channel', async () => {
    const frame = await stream.find(({ data }) => data.message_id === withheld.id);
    expect(frame.data).toEqual({
      over_limit: true,
      message_id: withheld.id,
      mailbox_id: owner.mailbox.id,
      mailbox_address: owner.mailbox.fullAddress,
      received_at: expect.any(String),
      account: {
        inbound_usage: {
          ...{ current: 4, limit: 2, percentage: 200 },
          ...{ reset_date: nextMonth(), status: 'limit_reached' },
        },
        upgrade: {
          browser_url: `${app.url}/upgrade`,
          api_endpoint: { method: 'POST', path: '/v1/billing/upgrade' },
          hint: expect.any(String),
        },
      },
    });
    const post = await receiver.find(({ body }) => body.data.message_id === withheld.id);
    expect(post.body.data).toEqual(frame.data);
    await socket.find((message) => JSON.stringify(message).includes(withheld.id));
    expect(JSON.stringify([stream.all, receiver.all, socket.all])).not.toContain('hidden');
  });

  test('answers 402 for the message, its source and its attachment', async () => {
    const replies = [
      [await read(owner, `messages/${withheld.id}`), 'message', withheld.id],
      [await read(owner, `messages/${withheld.id}/raw`), 'message', withheld.id],
      [
        await owner.api.get(`/v1/attachments/${withheld.attachmentId}`),
        'attachment',
        withheld.attachmentId,
      ],
    ] as const;
    for (const [{ status, body, headers }, type, id] of replies) {
      expect(status).toBe(402);
      expect(body).toMatchObject({
        ...{ code: 'INBOUND_LIMIT_EXCEEDED', resource: { type, id } },
        ...{ recovery: 'reset', resetAt: nextMonth() },
      });
      expect(Object.fromEntries(headers)).toMatchObject({
        'retry-after': expect.stringMatching(/^[1-9]\d*$/),
        'x-robotomail-retriable': 'false',
        'x-robotomail-reset-at': nextMonth(),
        'x-robotomail-inbound-quota': '4/2',
        'x-robotomail-inbound-warning': 'reached',
      });
    }
    const page = await owner.api.as().get(replies[0][0].body.upgrade.browserUrl);
    expect(String(page.body)).toContain('<th scope="row">tiny</th><td>2</td>');
  });

  test('is counted under the filter of a list, and leaves no trace on threads', async () => {
    const { threads, metadata } = (await read(owner, 'threads')).body;
    const participants = ['ada@example.com', owner.mailbox.fullAddress];
    expect(threads).toMatchObject([
      { subject: 'Newer', messageCount: 1, participants },
      { subject: 'Older', messageCount: 1, participants },
    ]);
    const { thread } = (await read(owner, `threads/${threads[1].id}`)).body;
    expect(thread.messages).toMatchObject([{ subject: 'Older', createdAt: thread.lastMessageAt }]);
    expect((await read(owner, `threads/${withheld.threadId}`)).status).toBe(404);

    const countOf = async (query: string) =>
      (await read(owner, `messages?${query}`)).body.metadata.overLimitCount;
    expect(metadata.overLimitCount).toBe(2);
    expect(await countOf('direction=INBOUND')).toBe(2);
    expect(await countOf('direction=OUTBOUND')).toBe(0);
    expect(await countOf(`threadId=${thread.id}`)).toBe(1);
    expect(await accountOf(owner)).toMatchObject({
      ...{ monthlyInboundCount: 4, monthlyInboundPercentage: 200 },
      ...{ overLimitMessageCount: 2, receivedToday: 4 },
    });
  });

  test('stays withheld when the plan is merely set again', async () => {
    expect((await setPlan(owner, 'tiny')).body.account.overLimitMessageCount).toBe(2);
  });

  test('is released whole and in place by an upgrade, and no downgrade hides it again', async () => {
    await setPlan(owner, 'developer');
    await setPlan(owner, 'tiny');
    const { threads, metadata } = (await read(owner, 'threads')).body;
    expect(metadata.overLimitCount).toBe(0);
    expect(threads).toMatchObject([
      { id: withheld.threadId, subject: 'hidden' },
      { subject: 'Older', messageCount: 2, participants: expect.arrayContaining([hidden.from]) },
      { subject: 'Newer' },
    ]);
    const { message } = (await read(owner, `messages/${withheld.id}`)).body;
    expect([message.bodyText.trim(), message.overLimit]).toEqual([hidden.text, false]);
    const { url } = (await owner.api.get(`/v1/attachments/${withheld.attachmentId}`)).body;
    expect(String((await owner.api.as().get(url)).body)).toBe('hidden bytes');
  });
});

test('never withholds outbound mail', async () => {
  const owner = await createAccount(app, { plan: 'tiny' });
  for (let n = 0; n < 3; n++) await mail(owner);
  const note = { to: ['bob@example.com'], subject: 'Out', bodyText: 'Hi' };
  await owner.api.post(`/v1/mailboxes/${owner.mailbox.id}/messages`, note);
  expect((await read(owner, 'messages?limit=1')).body.messages[0].subject).toBe('Out');
  expect(await accountOf(owner)).toMatchObject({ sentToday: 1, monthlyInboundCount: 3 });
});

test('releases everything in a month that began while no process ran', async () => {
  const [reader, receiver] = await Promise.all(
    [1, 2].map(() => createAccount(app, { plan: 'tiny' })),
  );
  for (let n = 0; n < 3; n++) await Promise.all([mail(reader), mail(receiver)]);
  await app.process().stop();
  await app.sql(`UPDATE accounts SET "inboundResetAt" = date_trunc('month', now(), 'UTC')`);
  await app.restart();

  // For one account a request comes first, and for the other a message.
  await mail(receiver);
  for (const [owner, received] of [
    [reader, 0],
    [receiver, 1],
  ] as const) {
    const { body, headers } = await read(owner, 'messages');
    expect([body.messages.length, body.metadata.overLimitCount]).toEqual([3 + received, 0]);
    expect(headers.get('x-robotomail-inbound-quota')).toBe(`${received}/2`);
    expect((await accountOf(owner)).monthlyInboundResetAt).toBe(nextMonth());
  }
}, 120_000);

test('pauses surplus mailboxes on a downgrade, and resumes only those on an upgrade', async () => {
  const owner = await createAccount(app, { plan: 'developer' });
  const { api } = owner;
  const [resting, , surplus] = [
    await addMailbox(api),
    await addMailbox(api),
    await addMailbox(api),
  ];
  const setStatus = ({ id }: { id: string }, status: string) =>
    api.patch(`/v1/mailboxes/${id}`, { status });
  const states = async () =>
    (await api.get('/v1/mailboxes')).body.mailboxes.map((box: any) =>
      box.pausedByBilling ? `${box.status} by billing` : box.status,
    );

  await setStatus(resting, 'PAUSED');
  await setPlan(owner, 'tiny');
  expect(await states()).toEqual(['ACTIVE', 'PAUSED', 'ACTIVE', 'PAUSED by billing']);
  expect(await accountOf(owner)).toMatchObject({ mailboxCount: 4, activeMailboxCount: 2 });
  await expect(deliver(app, { to: surplus.fullAddress })).rejects.toThrow(/: 4\d\d /);
  for (const reply of [
    await setStatus(surplus, 'ACTIVE'),
    await api.post('/v1/mailboxes', { address: 'more' }),
  ]) {
    expect(reply).toMatchObject({ status: 403, body: { upgrade: expect.any(String) } });
  }

  await setPlan(owner, 'growth');
  expect(await states()).toEqual(['ACTIVE', 'PAUSED', 'ACTIVE', 'ACTIVE']);
});
