import { afterAll, beforeAll, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { query, startPostgres, type TestPostgres } from '../../../tests/support/postgres.ts';
import { binaryArray } from './binary-array.ts';
import { type DirectDb, openDirect } from './direct.ts';
import type { Pipeline } from './pipeline.ts';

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

const noteExists = async (id: number) =>
  (await query(postgres.url, 'SELECT id FROM notes WHERE id = $1', [id])).length > 0;

test('a read sees the writes that were sent ahead of it', async () => {
  const rows = await db.$transaction(async (tx) => {
    await tx.$executeRaw`INSERT INTO notes VALUES (${10})`;
    return tx.$queryRaw`SELECT id FROM notes WHERE id = ${10}`;
  });
  expect(rows).toEqual([{ id: 10n }]);
});

test.each<[string, (tx: Pipeline) => Promise<unknown>]>([
  ['the end', async () => undefined],
  ['a later read', (tx) => tx.$queryRaw`SELECT 1`],
  ['an early commit', (tx) => tx.$commit()],
])('a write that the server refuses is reported with its own cause at %s', async (_, last) => {
  const failing = db.$transaction(async (tx) => {
    await tx.$executeRaw`INSERT INTO notes VALUES (${20})`;
    await tx.$executeRaw`INSERT INTO notes VALUES (${20})`;
    await last(tx);
  });
  await expect(failing).rejects.toThrow('duplicate key');
  expect(await noteExists(20)).toBe(false);
});

test('a value that the driver cannot encode keeps the writes before it from committing', async () => {
  const unencodable = {
    toPostgres() {
      throw new Error('cannot encode');
    },
  };
  const failing = db.$transaction(async (tx) => {
    await tx.$executeRaw`INSERT INTO notes VALUES (${30})`;
    await Promise.all([tx.$executeRaw`INSERT INTO notes VALUES (${unencodable})`, tx.$commit()]);
  });
  await expect(failing).rejects.toThrow('cannot encode');
  expect(await noteExists(30)).toBe(false);
});

test('a connection that is lost with writes on their way fails the transaction', async () => {
  const failing = db.$transaction(async (tx) => {
    await tx.$executeRaw`INSERT INTO notes VALUES (${40})`;
    await tx.$executeRaw`SELECT pg_terminate_backend(pg_backend_pid())`;
  });
  await expect(failing).rejects.toThrow(/terminat/);
  expect(await noteExists(40)).toBe(false);
});

test('a statement after the commit is refused, and does not run by itself', async () => {
  const failing = db.$transaction(async (tx) => {
    await tx.$commit();
    await tx.$queryRaw`INSERT INTO notes VALUES (${50})`;
  });
  await expect(failing).rejects.toThrow('after its transaction was committed');
  expect(await noteExists(50)).toBe(false);
});

test('a range that looks long is still read in the order of its index, by one process', async () => {
  await query(
    postgres.url,
    `CREATE TABLE log (number int PRIMARY KEY, line text);
    INSERT INTO log SELECT n, repeat('x', 80) FROM generate_series(1, 20000) n ORDER BY md5(n::text);
    ANALYZE log`,
  );
  const plan = await db.$transaction(async (tx) => {
    // The table looks too large for memory, and workers are started wherever they are allowed.
    await tx.$executeRaw`SET LOCAL effective_cache_size = 1`;
    await tx.$executeRaw`SET LOCAL debug_parallel_query = on`;
    return tx.$queryRaw`EXPLAIN SELECT * FROM log WHERE number > 5 ORDER BY number`;
  });
  expect(JSON.stringify(plan)).toContain('Index Scan using log_pkey');
  expect(JSON.stringify(plan)).not.toMatch(/Sort|Gather/);
});
