import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from '@jest/globals';

const script = fileURLToPath(new URL('../scripts/schema-drift.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'mailstead-drift-'));
afterAll(() => rmSync(folder, { recursive: true }));

function check(indexed: boolean, ...flags: string[]) {
  const schema = `
    generator client {
      provider        = "prisma-client"
      previewFeatures = ["partialIndexes"]
    }
    datasource db {
      provider = "postgresql"
    }
    model Note {
      id   Int     @id
      read Boolean
      @@index([id], where: { read: ${indexed} })
    }`;
  writeFileSync(join(folder, 'schema.prisma'), schema);
  return spawnSync(process.execPath, [script, ...flags, folder], { encoding: 'utf8' });
}

test('the schema check accepts its own SQL, and fails once an index condition changes', () => {
  const migration = join(folder, 'migrations/0001_start');
  mkdirSync(migration, { recursive: true });
  writeFileSync(join(migration, 'migration.sql'), check(true, '--from-empty').stdout);

  expect(check(true)).toMatchObject({ status: 0, stdout: '' });
  expect(check(false)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/CREATE INDEX .* WHERE .*false/),
  });
});
