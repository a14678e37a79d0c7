import type { Readable } from 'node:stream';

export type Chunks = AsyncIterable<Uint8Array | string> | Iterable<Uint8Array>;

/** Hands `content` to `write`. A stream is used up either way: if the write fails, it is destroyed. */
export async function consume(
  content: Buffer | Readable,
  write: (chunks: Chunks) => Promise<void>,
): Promise<void> {
  if (Buffer.isBuffer(content)) return write([content]);
  // An error while the store is busy would crash the process. The next read throws it instead.
  content.on('error', () => undefined);
  try {
    await write(content);
  } catch (error) {
    content.destroy();
    throw error;
  }
}

/** Regroups chunks into parts of `size` bytes and a last, shorter one that may be empty. */
export async function* inParts(chunks: Chunks, size: number): AsyncGenerator<Buffer> {
  let held: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    let rest = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
    while (length + rest.length >= size) {
      yield Buffer.concat([...held, rest], size);
      rest = rest.subarray(size - length);
      held = [];
      length = 0;
    }
    held.push(rest);
    length += rest.length;
  }
  yield Buffer.concat(held);
}
