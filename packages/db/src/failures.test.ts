import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { query, startPostgres, type TestPostgres } from '../../../tests/support/postgres.ts';
import { type Db, openDb } from './client.ts';
import { isDatabaseOutage } from './failures.ts';

let postgres: TestPostgres;
let db: Db;

beforeAll(async () => {
  postgres = await startPostgres();
  // Every read of this view fails with the SQLSTATE in `wanted`.
  await query(
    postgres.url,
    `CREATE TABLE wanted AS SELECT '' AS state;
     CREATE FUNCTION fail() RETURNS text LANGUAGE plpgsql
       AS $$ BEGIN RAISE 'no' USING ERRCODE = (SELECT state FROM wanted); END $$;
     CREATE VIEW loose_blobs AS SELECT fail() AS key, now() AS "sweepAt"`,
  );
  db = openDb(postgres.url, 2);
});

afterAll(async () => {
  await db.$disconnect();
  await postgres.stop();
});

describe.each<[string, () => Promise<unknown>]>([
  ["Prisma's models", () => db.looseBlob.findMany()],
  ["Prisma's SQL", () => db.$queryRaw`SELECT key FROM loose_blobs`],
  ['the driver', () => db.direct.$queryRaw`SELECT key FROM loose_blobs`],
])('an error through %s', (_way, read) => {
  test.each([
    ['disk_full', true],
    ['too_many_connections', true],
    ['read_only_sql_transaction', true],
    ['admin_shutdown', true],
    ['division_by_zero', false],
    ['protocol_violation', false],
  ])('%s counts as an outage: %s', async (state, isOutage) => {
    await query(postgres.url, 'UPDATE wanted SET state = $1', [state]);
    const failure = await read().catch((error: unknown) => error);
    expect(failure).toHaveProperty('message');
    expect(isDatabaseOutage(failure)).toBe(isOutage);
  });
});
