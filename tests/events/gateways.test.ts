// Several gateways on one Redis and one database, while each of them fails in turn.
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { addMailbox, createAccount } from '../support/accounts.ts';
import { openSocket, openStream, startReceiver } from '../support/listeners.ts';
import { deliver } from '../support/mail.ts';
import {
  AGENT,
  API_KEY,
  type Cluster,
  type MailsteadProcess,
  startCluster,
} from '../support/mailstead.ts';
import { describeWith } from '../support/programs.ts';
import { REDIS } from '../support/redis.ts';
import { requestStream, sequenceIn, subscribe } from '../support/streams.ts';
import { until } from '../support/until.ts';

const numbers = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, i) => from + i);
const times = <T>(count: number, make: () => Promise<T>) =>
  Promise.all(Array.from({ length: count }, make));

describeWith([REDIS], 'gateways', () => {
  let app: Cluster;
  let steady: MailsteadProcess;
  let doomed: MailsteadProcess;
  /** Its timers are short, and its replays capped. */
  let hasty: MailsteadProcess;

  beforeAll(async () => {
    app = await startCluster({
      MAILSTEAD_SWEEP_INTERVAL: '500ms',
      MAILSTEAD_WEBHOOK_RETRIES: '1s,1s,1s',
    });
    steady = app.services.realtime;
    [doomed, hasty] = await Promise.all([
      app.run('realtime'),
      app.run('realtime', {
        MAILSTEAD_STREAM_LIFETIME: '4s',
        MAILSTEAD_STREAM_STALL_TIMEOUT: '500ms',
        MAILSTEAD_STREAM_HEARTBEAT: '200ms',
        MAILSTEAD_SOCKET_PONG_TIMEOUT: '4s',
        MAILSTEAD_REPLAY_LIMIT: 3,
      }),
    ]);
  }, 180_000);
  afterAll(() => app?.stop());

  const newAccount = () => createAccount(app, { plan: 'unlimited' });

  test('lose no event while Redis restarts and is wiped, and one of them is killed', async () => {
    const receiver = await startReceiver();
    await app.api.post('/v1/webhooks', { url: receiver.url, events: ['message.received'] });
    let balanced = doomed.url;
    const stayed = {
      sse: await requestStream(steady.url, API_KEY),
      ws: await subscribe(steady.url, API_KEY),
    };
    const moved = {
      sse: await openStream(() => balanced, API_KEY),
      ws: await subscribe(doomed.url, API_KEY),
    };

    // This account's streams hear nothing before the kill, and hold every slot that it has.
    const quiet = await newAccount();
    const quietStreams = await times(5, () => openStream(() => balanced, quiet.key));
    expect((await requestStream(steady.url, quiet.key)).status).toBe(429);

    let sent = 0;
    let flowing = true;
    const flow = (async () => {
      for (; flowing; sent++) await deliver(app, { to: AGENT, subject: `Mail ${sent + 1}` });
    })();
    const moreMail = (goal = sent + 10) => until('more mail', () => sent >= goal);

    await moreMail();
    await app.redis.halt();
    await moreMail();
    await until('events without Redis', () => stayed.ws.events().length >= 20);
    await app.redis.resume();
    await moreMail();
    await app.redis.flush();
    await moreMail();
    await until('the limit to span gateways again', async () => {
      const extra = await requestStream(steady.url, quiet.key);
      extra.close();
      return extra.status === 429;
    });

    await doomed.stop('SIGKILL');
    await deliver(app, { to: quiet.mailbox.fullAddress, subject: 'While away' });
    await Promise.all([moreMail(), moved.ws.closed]);
    balanced = steady.url;
    const resumed = await subscribe(steady.url, API_KEY, {
      last_event_id: moved.ws.events().at(-1).event_id,
    });
    await moreMail();
    flowing = false;
    await flow;

    const clients = [
      () => stayed.sse.events().map(({ id }) => id),
      () => stayed.ws.events().map(({ event_id }) => event_id),
      () => moved.sse.all.map(({ id }) => id),
      () => [...moved.ws.events(), ...resumed.events()].map(({ event_id }) => event_id),
    ];
    for (const ids of clients) {
      await until('the last event', () => sequenceIn(ids().at(-1)) === sent);
      expect(ids().map(sequenceIn)).toEqual(numbers(1, sent));
    }
    for (const stream of quietStreams)
      await stream.find(({ data }) => data.subject === 'While away');
    const posted = () => new Set(receiver.all.map(({ body }) => body.data.subject));
    await until('every webhook', () => posted().size === sent, 90_000);

    for (const client of [stayed.sse, stayed.ws, moved.sse, resumed, ...quietStreams])
      client.close();
    await receiver.stop();
  }, 240_000);

  test('replay 5,000 events to a client that was away', async () => {
    const { key, api } = await newAccount();
    const cursor = (await api.get('/v1/events/log')).body.nextCursor;
    const to = (await times(50, () => addMailbox(api))).map(({ fullAddress }) => fullAddress);
    await times(4, async () => {
      for (let round = 0; round < 25; round++)
        await deliver(app, { envelope: { from: 'ada@example.com', to } });
    });

    const stream = await requestStream(steady.url, key, { cursor });
    const socket = await subscribe(steady.url, key, { last_event_id: cursor });
    await until(
      'both replays',
      () => stream.events().length + socket.events().length >= 10_000,
      90_000,
    );
    expect(stream.events().map(({ id }) => sequenceIn(id))).toEqual(numbers(1, 5000));
    expect(socket.events().map(({ event_id }) => sequenceIn(event_id))).toEqual(numbers(1, 5000));
  }, 240_000);

  test('cap a replay at MAILSTEAD_REPLAY_LIMIT, and say so', async () => {
    const { key, api, mailbox } = await newAccount();
    const cursor = (await api.get('/v1/events/log')).body.nextCursor;
    await times(5, () => deliver(app, { to: mailbox.fullAddress }));

    const stream = await requestStream(hasty.url, key, { cursor });
    await stream.find(({ id }) => sequenceIn(id) === 5);
    expect(stream.frames[0]).toMatchObject({ event: 'gap', data: { reason: 'replay_limit' } });
    expect(stream.events().map(({ id }) => sequenceIn(id))).toEqual([3, 4, 5]);

    const socket = await subscribe(hasty.url, key, { last_event_id: cursor });
    await deliver(app, { to: mailbox.fullAddress });
    await socket.find(({ event_id }) => sequenceIn(event_id) === 6);
    expect(socket.events().map(({ event_id }) => sequenceIn(event_id))).toEqual([1, 2, 3, 6]);
    expect(socket.errors()).toEqual([expect.stringContaining('after 3 events')]);
  });

  test('end a stream at its lifetime, and a socket that answers no ping', async () => {
    const { key, mailbox } = await newAccount();
    const answering = await subscribe(hasty.url, key);
    const silent = await openSocket(hasty.url, key, { autoPong: false });
    const stream = await requestStream(hasty.url, key);
    await stream.ended;
    const { id, text } = stream.frames.at(-1)!;
    expect(text).toMatch(/\nevent: reconnect\ndata: \{\}$/);
    expect(await silent.closed).toBe(1006);

    await deliver(app, { to: mailbox.fullAddress });
    await (
      await requestStream(hasty.url, key, { cursor: id })
    ).find(({ event }) => event === 'message.received');
    await answering.find(({ event }) => event);
  });

  test('drop a client that stops reading, and delay no other', async () => {
    const { key, mailbox } = await newAccount();
    const stalled = await subscribe(hasty.url, key);
    const healthy = await subscribe(steady.url, key);
    stalled.socket.pause();
    // Its writes keep it alive, so that only the stall can end it.
    const pongs = setInterval(() => stalled.socket.pong(), 100);
    let sent = 0;
    const text = `${'x'.repeat(70)}\n`.repeat(14_000);
    try {
      for (; sent < 60 && !hasty.output.stdout.includes('stopped reading'); sent++)
        await deliver(app, { to: mailbox.fullAddress, text });
      await until('the drop', () => hasty.output.stdout.includes('stopped reading'));
    } finally {
      clearInterval(pongs);
    }
    await until('every event', () => healthy.events().length === sent);
    stalled.socket.resume();
    expect(await stalled.closed).toBe(1006);
  }, 120_000);

  test('keep connections through a database outage, and refuse new ones as a passing fault', async () => {
    const { key, mailbox } = await newAccount();
    const stream = await requestStream(steady.url, key);
    const socket = await subscribe(steady.url, key);
    await app.postgres.halt();
    try {
      expect(await requestStream(steady.url, key)).toMatchObject({
        status: 503,
        headers: { 'retry-after': '1' },
      });
      expect(await (await openSocket(steady.url, key)).closed).toBe(1013);
    } finally {
      await app.postgres.resume();
    }
    await until('mail to be accepted', () => deliver(app, { to: mailbox.fullAddress }));
    await stream.find(({ event }) => event === 'message.received');
    await socket.find(({ event }) => event === 'message.received');
  }, 120_000);

  test('say goodbye on SIGTERM, and wait for no client', async () => {
    const { key } = await newAccount();
    const stream = await requestStream(steady.url, key);
    const [socket, deaf] = await times(2, () => subscribe(steady.url, key));
    deaf.socket.pause();
    expect(await steady.stop()).toBe(0);
    expect(await socket.closed).toBe(1001);
    await stream.ended;
    expect(stream.frames.at(-1)).toMatchObject({ event: 'reconnect', id: expect.any(String) });
    deaf.close();
  });
});
