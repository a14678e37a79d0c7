// A backup is a gzipped tar: manifest.json, then tables/NAME/PART as COPY text, then blobs/KEY.
// Tar needs each size in advance, so a table is cut into parts and one entry is in memory at a time.
import { pipeline as connect, type Readable, type Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import { constants, createGunzip, createGzip } from 'node:zlib';
import { errorMessage, StartupError } from '@mailstead/runtime';
import { extract, pack } from 'tar-stream';
import { z } from 'zod';

export const MANIFEST = 'manifest.json';

export const manifest = z.object({
  version: z.string(),
  createdAt: z.iso.datetime(),
  schema: z.array(z.string()),
  secretFingerprint: z.string(),
});
export type Manifest = z.infer<typeof manifest>;

export interface Entry {
  name: string;
  content: Buffer;
}

export async function writeArchive(entries: AsyncIterable<Entry>, output: Writable): Promise<void> {
  const tar = pack();
  const add = promisify(({ name, content }: Entry, done: (error?: Error | null) => void) => {
    tar.entry({ name, mode: 0o600 }, content, done).on('error', () => undefined);
  });
  async function fill(): Promise<void> {
    for await (const entry of entries) await add(entry);
    tar.finalize();
  }
  const written = pipeline(tar, createGzip({ level: constants.Z_BEST_SPEED }), output);
  await Promise.all([written, fill()]).finally(() => tar.destroy());
}

/** Ends without an error only when gzip's checksum of the whole has matched. */
export async function* readArchive(input: Readable): AsyncGenerator<Entry> {
  const tar = extract();
  // A failure of any stage also fails the loop.
  connect(input, createGunzip(), tar, () => undefined);
  try {
    for await (const entry of tar) yield { name: entry.header.name, content: await buffer(entry) };
  } catch (error) {
    throw damaged(errorMessage(error));
  }
}

export function damaged(reason: string): StartupError {
  return new StartupError(`This is not a whole Mailstead backup (${reason}); nothing was restored`);
}
