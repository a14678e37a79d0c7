import { afterAll, beforeAll, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { query, startPostgres, type TestPostgres } from '../../../tests/support/postgres.ts';
import { binaryArray } from './binary-array.ts';
import { type DirectDb, openDirect } from './direct.ts';

let postgres: TestPostgres;
let db: DirectDb;

beforeAll(async () => {
  postgres = await startPostgres();
  db = openDirect({ connectionString: postgres.url, max: 1 });
  await query(postgres.url, 'CREATE TABLE notes (id bigint PRIMARY KEY)');
});
afterAll(async () => {
  await db.$disconnect();
  await postgres.stop();
});

test('binary arrays carry any text and any bytes unchanged', async () => {
  const text = fc.string({ unit: 'binary' }).map((each) => each.replaceAll('\0', ''));
  const bytes = fc.uint8Array().map((each) => Buffer.from(each));
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.option(text)),
      fc.array(fc.option(bytes)),
      async (texts, files) => {
        const rows = await db.$queryRaw`
        SELECT ${binaryArray('text', texts)}::text[] AS texts, ${binaryArray('bytea', files)}::bytea[] AS files`;
        expect(rows).toEqual([{ texts, files }]);
      },
    ),
    { seed: 1 },
  );
});

test('a transaction that fails leaves nothing, and the next one commits', async () => {
  const failing = db.$transaction(async (tx) => {
    await tx.$executeRaw`INSERT INTO notes VALUES (${1})`;
    throw new Error('changed my mind');
  });
  await expect(failing).rejects.toThrow('changed my mind');
  await db.$transaction((tx) => tx.$executeRaw`INSERT INTO notes VALUES (${2})`);
  expect(await db.$queryRaw`SELECT id FROM notes`).toEqual([{ id: 2n }]);
});

test('a lookup is planned on the index even while its table is tiny', async () => {
  await query(postgres.url, 'ANALYZE notes');
  const plan = await db.$queryRaw`EXPLAIN SELECT ctid FROM notes WHERE id = ANY('{1,2,3}')`;
  expect(JSON.stringify(plan)).toContain('notes_pkey');
});
