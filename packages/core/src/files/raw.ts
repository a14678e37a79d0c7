import { Readable } from 'node:stream';
import type { Core } from '../core.ts';
import { openBlob, saveBlob } from './blobs.ts';

/** Up to this size, a message's MIME is kept in its row, and costs no write of its own. */
const INLINE_BYTES = 64 * 1024;

/** Where a message's MIME is kept: exactly one of the two is set. */
export interface RawLocation {
  raw: Uint8Array | null;
  rawBlobKey: string | null;
}

export interface SavedRaw extends RawLocation {
  sizeBytes: number;
}

/** Holds no more than the inline size in memory, however long the message is. */
export async function saveRaw(
  core: Core,
  content: AsyncIterable<Buffer> | Iterable<Buffer>,
): Promise<SavedRaw> {
  let sizeBytes = 0;
  const chunks = (async function* () {
    for await (const chunk of content) {
      sizeBytes += chunk.length;
      yield chunk;
    }
  })();

  const start: Buffer[] = [];
  while (sizeBytes <= INLINE_BYTES) {
    const next = await chunks.next();
    if (next.done) return { raw: Buffer.concat(start), rawBlobKey: null, sizeBytes };
    start.push(next.value);
  }
  const whole = (async function* () {
    yield* start;
    yield* chunks;
  })();
  const rawBlobKey = await saveBlob(core, Readable.from(whole, { objectMode: false }));
  return { raw: null, rawBlobKey, sizeBytes };
}

export async function openRaw(
  core: Core,
  { raw, rawBlobKey }: RawLocation,
): Promise<Buffer | Readable> {
  if (raw) return Buffer.from(raw.buffer, raw.byteOffset, raw.length);
  return openBlob(core, rawBlobKey ?? '');
}
