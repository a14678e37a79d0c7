import { createHash, randomUUID } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { errorMessage, StartupError } from '@mailstead/runtime';
import pg from 'pg';
import { CONNECT_TIMEOUT_MS } from './client.ts';

const MIGRATION_LOCK = 0x6d61696c;

// Prisma's own table, so that its CLI agrees with what was applied here.
const CREATE_HISTORY = `
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
  });
  // A lost connection also rejects the query in flight, which is where it is reported.
  client.on('error', () => undefined);
  try {
    await client.connect();
    return client;
  } catch (error) {
    throw new StartupError(
      `Cannot connect to PostgreSQL (${errorMessage(error)}): check DATABASE_URL`,
    );
  }
}

async function applyMissing(client: pg.Client, folder: string): Promise<string[]> {
  const {
    rows: [encoding],
  } = await client.query<{ server_encoding: string }>('SHOW server_encoding');
  if (encoding?.server_encoding !== 'UTF8') {
    throw new StartupError('The database in DATABASE_URL must be created with ENCODING UTF8');
  }

  await client.query(CREATE_HISTORY);
  const { rows } = await client.query<{ name: string; checksum: string }>(
    'SELECT migration_name AS name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL',
  );
  const entries = await readdir(folder, { withFileTypes: true });
  const names = entries
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort();
  const unknown = rows.find((row) => !names.includes(row.name));
  if (unknown) {
    throw new StartupError(
      `The database is newer than this program (it has migration ${unknown.name}): upgrade Mailstead`,
    );
  }

  const applied: string[] = [];
  for (const name of names) {
    const sql = await readFile(join(folder, name, 'migration.sql'), 'utf8');
    const checksum = createHash('sha256').update(sql).digest('hex');
    const earlier = rows.find((row) => row.name === name);
    if (earlier && earlier.checksum !== checksum) {
      throw new StartupError(
        `The database was made with a different migration ${name}: use the build that made it`,
      );
    }
    if (earlier) continue;
    await client.query(sql);
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, now(), 1)`,
      [randomUUID(), checksum, name],
    );
    applied.push(name);
  }
  return applied;
}

/** Applies the folder's missing migrations, all or none, and names them. Safe from many processes at once. */
export async function migrate(url: string, folder: string): Promise<string[]> {
  const client = await connect(url);
  try {
    await client.query('BEGIN');
    await client.query('SELECT pg_advisory_xact_lock($1)', [MIGRATION_LOCK]);
    const applied = await applyMissing(client, folder);
    await client.query('COMMIT');
    return applied;
  } finally {
    await client.end();
  }
}
