import type { ServerResponse } from 'node:http';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { startReceiver } from '../support/listeners.ts';
import { deliver } from '../support/mail.ts';
import { type Mailstead, startMailstead } from '../support/mailstead.ts';
import { describeWith } from '../support/programs.ts';
import { REDIS, startRedis, type TestRedis } from '../support/redis.ts';
import { until } from '../support/until.ts';

const CAP = 3;

describeWith([REDIS], 'webhooks on Redis', () => {
  let redis: TestRedis;
  let app: Mailstead;
  let healthy: Awaited<ReturnType<typeof startReceiver>>;
  let hanging: typeof healthy;
  let hangingPath: string;
  let answer = (_response: ServerResponse): unknown => undefined;

  const subjectsAt = ({ all }: typeof healthy) => new Set(all.map(({ body }) => body.data.subject));
  const deliverMany = (name: string, count: number) =>
    Promise.all(Array.from({ length: count }, (_, n) => deliver(app, { subject: `${name} ${n}` })));

  beforeAll(async () => {
    [redis, healthy] = await Promise.all([startRedis(), startReceiver()]);
    hanging = await startReceiver((_post, response) => answer(response));
    app = await startMailstead({
      REDIS_URL: redis.url,
      MAILSTEAD_SWEEP_INTERVAL: '200ms',
      MAILSTEAD_WEBHOOK_LEASE: '2s',
      MAILSTEAD_WEBHOOK_TIMEOUT: '10m',
      MAILSTEAD_WEBHOOK_RETRIES: 'none',
      MAILSTEAD_WEBHOOK_CONCURRENCY: CAP,
      MAILSTEAD_WEBHOOK_ENDPOINT_CONCURRENCY: CAP,
    });
    for (const { url } of [healthy, hanging]) {
      const { body } = await app.api.post('/v1/webhooks', { url, events: ['message.received'] });
      hangingPath = `/v1/webhooks/${body.webhook.id}`;
    }
  }, 120_000);

  afterAll(async () => {
    await Promise.all([healthy.stop(), hanging.stop()]);
    await app?.stop();
    await redis.stop();
  });

  test('serves one endpoint in full while another hangs with all that it may hold', async () => {
    await deliverMany('first', 10);
    await until('the healthy endpoint', () => subjectsAt(healthy).size === 10);
    await until('the cap', () => hanging.all.length >= CAP);
    expect(hanging.all).toHaveLength(CAP);
  }, 60_000);

  test('delivers while Redis is down, and after it is back empty', async () => {
    await redis.halt();
    await deliverMany('down', 3);
    await until('deliveries without Redis', () => subjectsAt(healthy).size === 13);
    await redis.resume();
    await deliverMany('back', 2);
    await until('deliveries with Redis', () => subjectsAt(healthy).size === 15);
  }, 60_000);

  test('renews the leases of attempts that outlast them', async () => {
    const leases = () =>
      app.sql(
        `SELECT "dueAt", attempts FROM webhook_deliveries WHERE status = 'PENDING' AND attempts > 0`,
      );
    const end = Math.max(...(await leases()).map(({ dueAt }) => dueAt.getTime()));
    await until('renewal', async () => (await leases()).every(({ dueAt }) => dueAt > end));
    expect(await leases()).toMatchObject(Array(CAP).fill({ attempts: 1 }));
  }, 60_000);

  test("repeats a killed worker's attempts, though no retry is left, and sends the backlog", async () => {
    answer = (response) => response.end();
    await app.restart({}, 'SIGKILL');
    await until('every delivery', async () => {
      const { body } = await app.api.get(`${hangingPath}/deliveries?status=DELIVERED`);
      return body.deliveries.length === 15;
    });
    expect(subjectsAt(hanging)).toEqual(subjectsAt(healthy));
  }, 120_000);
});
