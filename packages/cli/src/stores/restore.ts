import { open } from 'node:fs/promises';
import { restore as restoreBackup } from '@mailstead/core/backup';
import { loadSettings, StartupError } from '@mailstead/runtime';
import { readStoredSecret } from '../data-folder/index.ts';
import { migrateDatabase } from '../server/database.ts';
import { print } from '../terminal.ts';
import { withStores } from './open.ts';

export async function restore(file: string): Promise<void> {
  const settings = loadSettings(process.env);
  const secret = settings.secret ?? (await readStoredSecret(settings.dataDir, 'secret'));
  if (!secret) {
    throw new StartupError(
      `Set MAILSTEAD_SECRET to the old server's, or copy its secrets folder into ${settings.dataDir}`,
    );
  }
  const madeAt = await withStores(settings, async (stores) => {
    await migrateDatabase(stores.databaseUrl);
    const input = file === '-' ? process.stdin : (await open(file)).createReadStream();
    return restoreBackup(stores, secret, input);
  });
  print([`Restored the backup of ${madeAt}.`]);
}
