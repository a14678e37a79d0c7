import { mkdtemp, readdir, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { UnavailableError } from '@mailstead/runtime';
import { behavesAsBlobStore } from '../../../tests/support/blob-store.ts';
import { type BlobStore, openBlobStore } from './index.ts';

describe('the folder store', () => {
  let dataDir: string;
  let store: BlobStore;
  const open = (folder: string) => openBlobStore({ s3Url: undefined, dataDir: folder });
  beforeAll(async () => {
    dataDir = await mkdtemp(join(tmpdir(), 'mailstead-blobs-'));
    store = await open(dataDir);
  });
  afterAll(() => rm(dataDir, { recursive: true, force: true }));

  behavesAsBlobStore(
    () => store,
    () => readdir(join(dataDir, 'blobs/.drafts')),
  );

  test('keeps blobs from other users', async () => {
    await store.put('cd/private', Buffer.from('mail'));
    const modes = ['blobs', 'blobs/cd', 'blobs/cd/private'].map(
      async (path) => (await stat(join(dataDir, path))).mode & 0o777,
    );
    expect(await Promise.all(modes)).toEqual([0o700, 0o700, 0o600]);
  });

  test('clears away old drafts, but not one that may still be in use', async () => {
    const folder = join(dataDir, 'crashed');
    const drafts = join(folder, 'blobs/.drafts');
    await open(folder);
    for (const name of ['old', 'new']) await writeFile(join(drafts, name), 'half');
    await utimes(join(drafts, 'old'), 0, 0);
    await open(folder);
    expect(await readdir(drafts)).toEqual(['new']);
  });

  test('is unavailable, not empty, once its folder is gone', async () => {
    const folder = join(dataDir, 'unmounted');
    const gone = await open(folder);
    await rm(folder, { recursive: true });
    await expect(gone.put('a/b', Buffer.from('x'))).rejects.toThrow(UnavailableError);
    await expect(gone.get('a/b')).rejects.toThrow(UnavailableError);
    await expect(gone.check()).rejects.toThrow(UnavailableError);
  });
});
