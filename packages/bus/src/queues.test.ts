import { once } from 'node:events';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { Redis } from 'ioredis';
import { pino } from 'pino';
import { startPostgres, type TestPostgres } from '../../../tests/support/postgres.ts';
import { describeWith } from '../../../tests/support/programs.ts';
import { type Proxy, startProxy } from '../../../tests/support/proxy.ts';
import { REDIS, startRedis, type TestRedis } from '../../../tests/support/redis.ts';
import { until } from '../../../tests/support/until.ts';
import { postgresQueues, type Queues, redisQueues } from './queues.ts';
import { connectRedis } from './redis.ts';

/** When each queue error was logged. */
let failures: number[] = [];
const log = pino({ level: 'debug' }, { write: () => void failures.push(Date.now()) });
let closers: (() => unknown)[] = [];

afterEach(async () => {
  for (const close of closers.reverse()) await close();
  [failures, closers] = [[], []];
});

function startWorker(queues: Queues) {
  const done: string[] = [];
  const stop = queues.work('send', 1, async ({ id }) => void done.push(id));
  closers.push(() => queues.close(), stop);
  /** Adds the job until it has run, as a sweeper would. */
  const runs = (id: string) =>
    until(`job ${id}`, async () => {
      await queues.add('send', [{ id, attempts: 0 }]);
      return done.includes(id);
    });
  return { stop, runs };
}

describe('queues in PostgreSQL', () => {
  let postgres: TestPostgres;
  let proxy: Proxy;
  const open = () => {
    proxy.mend();
    return postgresQueues(Object.assign(new URL(postgres.url), { port: proxy.port }).href, log);
  };

  beforeAll(async () => {
    postgres = await startPostgres();
    proxy = await startProxy(Number(new URL(postgres.url).port));
  });
  afterAll(() => Promise.all([proxy.stop(), postgres.stop()]));

  test('a worker whose first connection fails starts once the database is back', async () => {
    const queues = await open();
    proxy.cut();
    const worker = startWorker(queues);
    await until('some failures', () => failures.length > 3);
    proxy.mend();
    await worker.runs('late');
  });

  test('a worker that never connected can be stopped', async () => {
    const queues = await open();
    proxy.cut();
    const worker = startWorker(queues);
    await until('a failure', () => failures.length > 0);
    await worker.stop();
  });
});

describeWith([REDIS], 'queues in Redis', () => {
  let server: TestRedis;
  let operator: Redis;
  const connect = async () => {
    const redis = await connectRedis(server.url, log);
    closers.push(() => redis.disconnect());
    return redis;
  };

  beforeAll(async () => {
    server = await startRedis();
    operator = new Redis(server.url);
    await once(operator, 'ready');
  });
  afterAll(() => {
    operator.disconnect();
    return server.stop();
  });

  test('a queue and a worker whose first command fails work once Redis answers', async () => {
    const redis = await connect();
    // The worker's connections copy this. Their own check would only print a warning.
    redis.options.enableReadyCheck = false;
    await operator.acl('SETUSER', 'default', '-info');
    const worker = startWorker(redisQueues(redis, log));
    await until('some failures', () => failures.length > 3);
    await operator.acl('SETUSER', 'default', '+info');
    await worker.runs('late');
  });

  test('a worker pauses between fetches that fail', async () => {
    await operator.acl('SETUSER', 'default', '-@scripting');
    const worker = startWorker(redisQueues(await connect(), log));
    await until('a second of failures', () => failures.at(-1)! - failures[0]! >= 1000);
    expect(failures.length).toBeLessThan(10);
    await operator.acl('SETUSER', 'default', '+@scripting');
    await worker.runs('after');
  });
});
