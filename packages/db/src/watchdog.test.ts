import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type pg from 'pg';
import { startPostgres, type TestPostgres } from '../../../tests/support/postgres.ts';
import { type Proxy, startProxy } from '../../../tests/support/proxy.ts';
import { until } from '../../../tests/support/until.ts';
import { isDatabaseOutage } from './failures.ts';
import { watchedPool } from './watchdog.ts';

let postgres: TestPostgres;
let proxy: Proxy;
let pool: pg.Pool;

beforeAll(async () => {
  postgres = await startPostgres();
  proxy = await startProxy(Number(new URL(postgres.url).port));
  const connectionString = Object.assign(new URL(postgres.url), { port: proxy.port }).href;
  pool = watchedPool({ connectionString, connectionTimeoutMillis: 2000 });
  pool.on('error', () => undefined);
});

afterAll(async () => {
  await pool.end();
  await Promise.all([proxy.stop(), postgres.stop()]);
});

test('lets a long query finish while the server answers others', async () => {
  await expect(pool.query('SELECT pg_sleep(3.5)')).resolves.toMatchObject({ rowCount: 1 });
});

test('fails a query as an outage when the server hangs, and works again afterwards', async () => {
  proxy.stall();
  const failure = await pool.query('SELECT 1').catch((error: unknown) => error);
  expect(isDatabaseOutage(failure)).toBe(true);
  proxy.mend();
  await until('an answer', () => pool.query('SELECT 1'));
});
