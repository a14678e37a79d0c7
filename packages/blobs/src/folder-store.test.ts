import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { mkdtemp, readdir, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { StartupError, UnavailableError } from '@mailstead/runtime';
import { Client } from 'minio';
import { describeWith } from '../../../tests/support/programs.ts';
import { S3, S3_START_MS, startS3, type TestS3 } from '../../../tests/support/s3.ts';
import { type BlobStore, openBlobStore } from './index.ts';
import { parseS3Url } from './s3-url.ts';

const MIB = 1024 * 1024;
const newKey = () => `ab/${randomUUID()}`;
const digest = (bytes: Buffer) => createHash('sha256').update(bytes).digest('hex');

function* slices(bytes: Buffer, size = 65_537) {
  for (let start = 0; start < bytes.length; start += size) {
    yield bytes.subarray(start, start + size);
  }
}

/** What every store does. `unfinished` lists the writes that are neither complete nor cleaned up. */
function behavesAsBlobStore(store: () => BlobStore, unfinished: () => Promise<unknown[]>) {
  const read = async (key: string) => buffer((await store().get(key))!);

  test.each([0, 1, 5 * MIB, 10 * MIB + 1])(
    'returns the %d bytes it was given, as a buffer or a stream',
    async (size) => {
      const bytes = randomBytes(size);
      for (const content of [bytes, Readable.from(slices(bytes))]) {
        const key = newKey();
        await store().put(key, content);
        expect(digest(await read(key))).toBe(digest(bytes));
      }
    },
  );

  test('has nothing under an unknown or removed key, and removes twice', async () => {
    const key = newKey();
    expect(await store().get(key)).toBeNull();
    await store().put(key, Buffer.from('mail'));
    await store().remove(key);
    await store().remove(key);
    expect(await store().get(key)).toBeNull();
  });

  test('takes the same blob from several writers at once', async () => {
    const [key, bytes] = [newKey(), randomBytes(6 * MIB)];
    await Promise.all([1, 2, 3].map(() => store().put(key, Readable.from(slices(bytes)))));
    expect(digest(await read(key))).toBe(digest(bytes));
  });

  test('writes a long stream as it comes, and shows the blob only at its end', async () => {
    const key = newKey();
    async function* content() {
      yield* slices(Buffer.alloc(8 * MIB));
      expect(await unfinished()).toHaveLength(1);
      expect(await store().get(key)).toBeNull();
    }
    await store().put(key, Readable.from(content(), { highWaterMark: 1 }));
    expect((await read(key)).length).toBe(8 * MIB);
  });

  test.each([0, 100, 6 * MIB])(
    'passes on the error of a stream that fails after %d bytes, and keeps nothing',
    async (size) => {
      const key = newKey();
      const failure = Object.assign(new Error('sender hung up'), { code: 'ECONNRESET' });
      function* content() {
        yield* slices(Buffer.alloc(size));
        throw failure;
      }
      const put = store().put(key, Readable.from(content(), { highWaterMark: 1 }));
      await expect(put).rejects.toBe(failure);
      expect(await store().get(key)).toBeNull();
      expect(await unfinished()).toEqual([]);
    },
  );

  test.each([new Error('at once'), undefined])(
    'keeps nothing of a stream destroyed with %s',
    async (failure) => {
      const [key, content] = [newKey(), new PassThrough()];
      const put = store().put(key, content);
      content.write('half');
      content.destroy(failure);
      await expect(put).rejects.toThrow(failure?.message ?? 'Premature close');
      expect(await store().get(key)).toBeNull();
    },
  );

  test.each(['', '../escape', 'a/../b', '/a', 'a//b', '.drafts/a', 'a\\b', 'a\n'])(
    'refuses the key %j',
    async (key) => {
      await expect(store().put(key, Buffer.from('x'))).rejects.toThrow('Not a blob key');
      await expect(store().get(key)).rejects.toThrow('Not a blob key');
      await expect(store().remove(key)).rejects.toThrow('Not a blob key');
    },
  );

  test('passes its check', () => expect(store().check()).resolves.toBeUndefined());
}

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

describeWith([S3], 'the S3 store', () => {
  let s3: TestS3;
  let store: BlobStore;
  const open = (s3Url: string) => openBlobStore({ s3Url, dataDir: '/nonexistent' });
  const client = () => new Client(parseS3Url(s3.url));
  beforeAll(async () => {
    s3 = await startS3();
    store = await open(s3.url);
  }, S3_START_MS);
  afterAll(() => s3?.stop());

  behavesAsBlobStore(
    () => store,
    () => client().listIncompleteUploads('mailstead', '', true).toArray(),
  );

  test('lets services that start together share a new bucket', async () => {
    const stores = await Promise.all([1, 2, 3, 4, 5].map(() => open(`${s3.url}-new`)));
    await stores[0].put('a/b', Buffer.from('shared'));
    expect(String(await buffer((await stores[4].get('a/b'))!))).toBe('shared');
  });

  test('is unavailable, not empty, once its bucket is gone', async () => {
    const gone = await open(`${s3.url}-gone?region=us-east-1`);
    await client().removeBucket('mailstead-gone');
    await expect(gone.get('a/b')).rejects.toThrow(UnavailableError);
    await expect(gone.check()).rejects.toThrow(UnavailableError);
  });

  test.each(['username', 'password'] as const)(
    'stops start-up on a wrong %s, without quoting the credentials',
    async (part) => {
      const url = new URL(s3.url);
      url[part] = 'mistyped';
      const error = await open(url.href).catch((error) => error);
      expect(error).toBeInstanceOf(StartupError);
      expect(error.message).toMatch(
        /^The S3 bucket mailstead at [\d.:]+ is unavailable \((AccessDenied|InvalidAccessKeyId|SignatureDoesNotMatch)\): check S3_URL$/,
      );
    },
  );
});
