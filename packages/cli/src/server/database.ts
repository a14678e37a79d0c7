import { randomBytes } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { migrate } from '@mailstead/db';
import { startEmbeddedPostgres } from '@mailstead/db/embedded';
import type { Teardown } from '@mailstead/runtime';
import { storedSecret } from '../data-folder/index.ts';

/** The build puts them beside the bundle. */
const MIGRATIONS = fileURLToPath(new URL('migrations', import.meta.url));

export function randomSecret(): string {
  return randomBytes(32).toString('hex');
}

/** Returns the names of the migrations that were missing. */
export function migrateDatabase(url: string): Promise<string[]> {
  return migrate(url, MIGRATIONS);
}

/** Returns its URL. The caller holds the data folder's lock. */
export async function startEmbeddedDatabase(dataDir: string, teardown: Teardown): Promise<string> {
  const password = await storedSecret(dataDir, 'postgres-password', randomSecret);
  const postgres = await startEmbeddedPostgres({ dataDir, password });
  teardown.add(() => postgres.stop());
  return postgres.url;
}
