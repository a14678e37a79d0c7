import type { BlobStore } from '@mailstead/blobs';
import { CONNECT_TIMEOUT_MS } from '@mailstead/db';
import { errorMessage, StartupError } from '@mailstead/runtime';
import pg from 'pg';

/** All that holds data. Queues are left out, since workers refill them from the database. */
export interface BackupStores {
  databaseUrl: string;
  blobs: BlobStore;
}

/** Prisma has no COPY, so this is a plain connection. Closing it rolls back what was not committed. */
export async function withConnection<T>(
  url: string,
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  const client = new pg.Client({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    // Rows travel as text, which must read the same on any server, however long they take.
    options: '-c DateStyle=ISO -c statement_timeout=0 -c idle_in_transaction_session_timeout=0',
  });
  client.on('error', () => undefined);
  await client.connect().catch((error: unknown) => {
    throw new StartupError(`Cannot reach PostgreSQL (${errorMessage(error)}): check DATABASE_URL`);
  });
  return work(client).finally(() => client.end());
}

/** Ours, each after those that its rows refer to. */
export async function listTables(client: pg.Client): Promise<string[]> {
  const { rows } = await client.query<{ name: string }>(`
    WITH RECURSIVE ours AS (
      SELECT oid, relname FROM pg_class
      WHERE relkind = 'r' AND relnamespace = current_schema()::regnamespace AND relname <> '_prisma_migrations'
    ), chains(oid, depth) AS (
      SELECT oid, 0 FROM ours
      UNION
      SELECT conrelid, depth + 1 FROM chains JOIN pg_constraint ON confrelid = chains.oid AND conrelid <> confrelid
    )
    SELECT relname AS name FROM chains JOIN ours USING (oid) GROUP BY relname ORDER BY max(depth), relname`);
  return rows.map(({ name }) => name);
}

/** The checksums of the applied migrations, which fix every table's columns and their order. */
export async function readSchema(client: pg.Client): Promise<string[]> {
  const { rows } = await client.query<{ checksum: string }>(
    'SELECT checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL ORDER BY migration_name',
  );
  return rows.map(({ checksum }) => checksum);
}

/** Of the installation's secret. Undefined in a database that Mailstead has never run on. */
export async function readFingerprint(client: pg.Client): Promise<string | undefined> {
  const table = await client.query("SELECT WHERE to_regclass('installation') IS NOT NULL");
  if (table.rowCount === 0) return undefined;
  const { rows } = await client.query<{ secretFingerprint: string }>('SELECT * FROM installation');
  return rows[0]?.secretFingerprint;
}
