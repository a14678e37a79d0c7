import { randomUUID } from 'node:crypto';
import { mkdtemp, readdir, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { readStoredSecret, storedSecret } from './index.ts';

let dataDir: string;
beforeEach(async () => {
  dataDir = await mkdtemp(join(tmpdir(), 'mailstead-secrets-'));
});
afterEach(() => rm(dataDir, { recursive: true }));

test('generates a secret once, and keeps it from other users', async () => {
  expect(await readStoredSecret(dataDir, 'key')).toBeNull();
  expect(await storedSecret(dataDir, 'key', () => 'two\nlines\n')).toBe('two\nlines\n');
  expect(await storedSecret(dataDir, 'key', () => 'another')).toBe('two\nlines\n');
  expect(await readStoredSecret(dataDir, 'key')).toBe('two\nlines\n');
  expect((await stat(join(dataDir, 'secrets'))).mode & 0o777).toBe(0o700);
  expect((await stat(join(dataDir, 'secrets/key'))).mode & 0o777).toBe(0o600);
});

test('gives racing writers the same secret', async () => {
  const writers = Array.from({ length: 20 }, () => storedSecret(dataDir, 'key', randomUUID));
  expect(new Set(await Promise.all(writers)).size).toBe(1);
  expect(await readdir(join(dataDir, 'secrets'))).toEqual(['key']);
});

test('neither uses nor replaces an emptied secret', async () => {
  await storedSecret(dataDir, 'key', randomUUID);
  await writeFile(join(dataDir, 'secrets/key'), '');
  await expect(storedSecret(dataDir, 'key', randomUUID)).rejects.toThrow('secrets/key is empty');
});
