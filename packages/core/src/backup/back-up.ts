import type { Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { StartupError, VERSION } from '@mailstead/runtime';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { type Entry, type Manifest, MANIFEST, writeArchive } from './archive.ts';
import { BACKUP_LOCK } from './lock.ts';
import {
  type BackupStores,
  listTables,
  readFingerprint,
  readSchema,
  withConnection,
} from './stores.ts';

const PART_BYTES = 4 * 2 ** 20;

/**
 * Writes the database as of one moment, with every blob that it names, while the services run on.
 * Returns the keys of blobs that the store has lost.
 */
export function backUp({ databaseUrl, blobs }: BackupStores, output: Writable): Promise<string[]> {
  return withConnection(databaseUrl, async (client) => {
    // Before the snapshot, so that mail which is deleted after it still has its blobs.
    await client.query('SELECT pg_advisory_lock($1)', [BACKUP_LOCK]);
    await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
    const manifest = await describe(client);
    const missing: string[] = [];

    async function* entries(): AsyncGenerator<Entry> {
      yield { name: MANIFEST, content: Buffer.from(JSON.stringify(manifest)) };
      for (const table of await listTables(client)) yield* partsOf(client, table);
      for await (const key of blobKeys(client)) {
        const blob = await blobs.get(key);
        if (blob) yield { name: `blobs/${key}`, content: await buffer(blob) };
        else missing.push(key);
      }
    }
    await writeArchive(entries(), output);
    return missing;
  });
}

async function describe(client: pg.Client): Promise<Manifest> {
  const secretFingerprint = await readFingerprint(client);
  if (!secretFingerprint) {
    throw new StartupError(
      'Mailstead has never run on this database: check DATABASE_URL or MAILSTEAD_DATA_DIR',
    );
  }
  const schema = await readSchema(client);
  return { version: VERSION, createdAt: new Date().toISOString(), schema, secretFingerprint };
}

/** Each part ends with a whole row, so that it loads by itself. */
async function* partsOf(client: pg.Client, table: string): AsyncGenerator<Entry> {
  const rows: AsyncIterable<Buffer> = client.query(
    copyTo(`COPY ${client.escapeIdentifier(table)} TO STDOUT`),
  );
  let held: Buffer[] = [];
  let size = 0;
  let number = 0;
  const part = (chunks: Buffer[]): Entry => ({
    name: `tables/${table}/${++number}`,
    content: Buffer.concat(chunks),
  });

  for await (const chunk of rows) {
    size += chunk.length;
    const end = size < PART_BYTES ? 0 : chunk.lastIndexOf('\n') + 1;
    if (end > 0) {
      yield part([...held, chunk.subarray(0, end)]);
      held = [];
      size = chunk.length - end;
    }
    held.push(chunk.subarray(end));
  }
  if (size > 0) yield part(held);
}

async function* blobKeys(client: pg.Client): AsyncGenerator<string> {
  await client.query(`
    DECLARE named NO SCROLL CURSOR FOR
    SELECT "blobKey" AS key FROM attachments UNION SELECT "rawBlobKey" FROM messages WHERE "rawBlobKey" IS NOT NULL`);
  for (;;) {
    const { rows } = await client.query<{ key: string }>('FETCH 1000 FROM named');
    if (rows.length === 0) return;
    for (const { key } of rows) yield key;
  }
}
