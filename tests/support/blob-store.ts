import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { expect, test } from '@jest/globals';
import type { BlobStore } from '../../packages/blobs/src/index.ts';

const MIB = 1024 * 1024;
const newKey = () => `ab/${randomUUID()}`;
const digest = (bytes: Buffer) => createHash('sha256').update(bytes).digest('hex');

function* slices(bytes: Buffer, size = 65_537) {
  for (let start = 0; start < bytes.length; start += size) {
    yield bytes.subarray(start, start + size);
  }
}

/** What every store does. `unfinished` lists the writes that are neither complete nor cleaned up. */
export function behavesAsBlobStore(store: () => BlobStore, unfinished: () => Promise<unknown[]>) {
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
