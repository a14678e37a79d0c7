import { randomUUID } from 'node:crypto';
import { createWriteStream, existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Writable } from 'node:stream';
import { backUp } from '@mailstead/core/backup';
import { loadSettings, StartupError } from '@mailstead/runtime';
import { note } from '../terminal.ts';
import { withStores } from './open.ts';

export async function backup(file: string): Promise<void> {
  const settings = loadSettings(process.env);
  const writeTo = (open: () => Writable): Promise<string[]> =>
    withStores(settings, (stores) => backUp(stores, open()));
  const missing = await (file === '-' ? writeTo(standardOutput) : intoNewFile(file, writeTo));

  const secret = settings.secret ? 'MAILSTEAD_SECRET' : join(settings.dataDir, 'secrets');
  note(`backup written; a restore also needs ${secret}, which is not in it`);
  if (missing.length === 0) return;
  note(
    `the blob store lacks ${missing.length} of the files, such as ${missing[0]}: check S3_URL or MAILSTEAD_DATA_DIR`,
  );
  process.exitCode = 1;
}

function standardOutput(): Writable {
  if (!process.stdout.isTTY) return process.stdout;
  throw new StartupError('A backup is binary: name a file, or redirect the output');
}

/** The name appears only once the backup is whole and on disk. */
async function intoNewFile<T>(
  file: string,
  write: (open: () => Writable) => Promise<T>,
): Promise<T> {
  if (existsSync(file)) throw new StartupError(`${file} exists: name a new file`);
  const draft = `${file}.${randomUUID()}.partial`;
  try {
    const result = await write(() =>
      // A failure before the first write is reported by that write.
      createWriteStream(draft, { mode: 0o600, flush: true }).on('error', () => undefined),
    );
    await rename(draft, file);
    return result;
  } finally {
    await rm(draft, { force: true });
  }
}
