import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { startEmbeddedPostgres } from '../../packages/db/src/embedded/index.ts';
import { freePort } from './ports.ts';

export type TestPostgres = Awaited<ReturnType<typeof startPostgres>>;

/** A PostgreSQL server of the test's own. Its port and data last until `stop`. */
export async function startPostgres() {
  const dataDir = await mkdtemp(join(tmpdir(), 'mailstead-postgres-'));
  const options = { dataDir, password: randomBytes(16).toString('hex'), port: await freePort() };
  let server = await startEmbeddedPostgres(options);
  const { url } = server;
  let databases = 0;

  const halt = () => server.stop();
  const resume = async () => {
    await halt();
    server = await startEmbeddedPostgres(options);
  };
  return {
    url,
    /** Keeps the server down until `resume`. */
    halt,
    resume,
    restart: resume,
    /** The URL of a new, empty database. */
    async createDatabase() {
      const name = `test_${++databases}`;
      await query(url, `CREATE DATABASE ${name}`);
      return new URL(name, url).href;
    },
    async stop() {
      await halt();
      await rm(dataDir, { recursive: true, force: true });
    },
  };
}

/** The rows of one statement, run on a connection of its own. */
export async function query(url: string, sql: string, values?: unknown[]) {
  const client = new pg.Client(url);
  // A lost connection also rejects the query.
  client.on('error', () => undefined);
  await client.connect();
  try {
    return (await client.query(sql, values)).rows;
  } finally {
    await client.end();
  }
}
