import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { query, startPostgres, type TestPostgres } from '../../../tests/support/postgres.ts';
import { migrate } from './migrate.ts';

let postgres: TestPostgres;
let root: string;

beforeAll(async () => {
  [postgres, root] = await Promise.all([
    startPostgres(),
    mkdtemp(join(tmpdir(), 'mailstead-migrations-')),
  ]);
});
afterAll(() => Promise.all([postgres.stop(), rm(root, { recursive: true })]));

async function folderOf(...statements: string[]) {
  const folder = await mkdtemp(join(root, 'set-'));
  for (const [index, sql] of statements.entries()) {
    await mkdir(join(folder, `000${index}_step`));
    await writeFile(join(folder, `000${index}_step/migration.sql`), sql);
  }
  return folder;
}

test('applies each migration once, however many processes start together', async () => {
  const [url, folder] = [
    await postgres.createDatabase(),
    await folderOf('CREATE TABLE t (n int)', 'INSERT INTO t VALUES (1)'),
  ];
  const applied = await Promise.all([
    migrate(url, folder),
    migrate(url, folder),
    migrate(url, folder),
  ]);
  expect(applied.flat()).toEqual(['0000_step', '0001_step']);
  expect(await query(url, 'SELECT * FROM t')).toEqual([{ n: 1 }]);
});

test('keeps nothing of a set that fails', async () => {
  const url = await postgres.createDatabase();
  await expect(migrate(url, await folderOf('CREATE TABLE t (n int)', 'NOT SQL'))).rejects.toThrow(
    /syntax/,
  );
  expect(await query(url, `SELECT to_regclass('t') AS t`)).toEqual([{ t: null }]);
});

test('refuses a database that is newer than the program, or made by another migration', async () => {
  const url = await postgres.createDatabase();
  await migrate(url, await folderOf('SELECT 1', 'SELECT 2'));
  await expect(migrate(url, await folderOf('SELECT 1'))).rejects.toThrow(/newer than this program/);
  await expect(migrate(url, await folderOf('SELECT 1', 'SELECT 3'))).rejects.toThrow(
    /different migration/,
  );
});
