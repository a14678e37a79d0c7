import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { errorMessage, StartupError } from '@mailstead/runtime';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { createSecrets } from '../secrets.ts';
import { damaged, type Entry, manifest, type Manifest, MANIFEST, readArchive } from './archive.ts';
import {
  type BackupStores,
  listTables,
  readFingerprint,
  readSchema,
  withConnection,
} from './stores.ts';

/** Fills a database that is migrated and unused, wholly or not at all. Returns the backup's time. */
export function restore(
  { databaseUrl, blobs }: BackupStores,
  secret: string,
  input: Readable,
): Promise<string> {
  return withConnection(databaseUrl, async (client) => {
    const entries = readArchive(input);
    const first = await entries.next();
    const backup = readManifest(first.done ? undefined : first.value);
    await client.query('BEGIN');
    // A service that starts meanwhile waits here, and then finds the restored installation.
    await client.query('LOCK TABLE installation');
    await requireFit(client, backup, secret);

    const tables = await listTables(client);
    // What triggers would add is in the backup already. Foreign keys are still checked.
    await switchTriggers(client, tables, 'DISABLE');
    for await (const { name, content } of entries) {
      const table = tables.find((candidate) => name.startsWith(`tables/${candidate}/`));
      if (table) await loadRows(client, table, content);
      else if (name.startsWith('blobs/')) await blobs.put(name.slice('blobs/'.length), content);
      else throw damaged(`it holds ${name}`);
    }
    await switchTriggers(client, tables, 'ENABLE');
    await client.query('ANALYZE');
    await client.query('COMMIT');
    return backup.createdAt;
  });
}

function readManifest(entry: Entry | undefined): Manifest {
  try {
    return manifest.parse(entry?.name === MANIFEST && JSON.parse(entry.content.toString()));
  } catch {
    throw damaged(`it does not begin with its ${MANIFEST}`);
  }
}

async function requireFit(client: pg.Client, backup: Manifest, secret: string): Promise<void> {
  if (await readFingerprint(client)) {
    throw new StartupError(
      'Mailstead has already run on this database: restore into a new database or data folder',
    );
  }
  if (createSecrets(secret).fingerprint !== backup.secretFingerprint) {
    throw new StartupError(
      'MAILSTEAD_SECRET is not the one that this backup was made with, so its stored secrets could not be read',
    );
  }
  if (String(await readSchema(client)) !== String(backup.schema)) {
    throw new StartupError(
      `This backup has another schema: restore it with Mailstead ${backup.version}, and then upgrade`,
    );
  }
}

async function switchTriggers(
  client: pg.Client,
  tables: string[],
  action: 'ENABLE' | 'DISABLE',
): Promise<void> {
  for (const table of tables)
    await client.query(`ALTER TABLE ${client.escapeIdentifier(table)} ${action} TRIGGER USER`);
}

async function loadRows(client: pg.Client, table: string, rows: Buffer): Promise<void> {
  const copy = client.query(copyFrom(`COPY ${client.escapeIdentifier(table)} FROM STDIN`));
  await pipeline([rows], copy).catch((error: unknown) => {
    // Classes 22 and 23 are bad data; any other error, such as a full disk, is not the backup's.
    const isBadData = error instanceof pg.DatabaseError && /^2[23]/.test(error.code ?? '');
    throw isBadData ? damaged(errorMessage(error)) : error;
  });
}
