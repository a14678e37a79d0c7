import { loadSettings } from '@mailstead/runtime';
import { migrateDatabase } from '../server/database.ts';
import { print } from '../terminal.ts';
import { withStores } from './open.ts';

export async function migrate(): Promise<void> {
  const applied = await withStores(loadSettings(process.env), ({ databaseUrl }) =>
    migrateDatabase(databaseUrl),
  );
  print([...applied.map((name) => `Applied ${name}`), 'The database is up to date.']);
}
