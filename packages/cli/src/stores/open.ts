import { openBlobStore } from '@mailstead/blobs';
import type { BackupStores } from '@mailstead/core/backup';
import {
  errorCode,
  errorMessage,
  type Settings,
  StartupError,
  stopSignal,
  Teardown,
  UnavailableError,
} from '@mailstead/runtime';
import { lockDataFolder, readInstance } from '../data-folder/index.ts';
import { startEmbeddedDatabase } from '../server/database.ts';

/** Runs `work` on the stores that the server would use, and closes them also after Ctrl-C. */
export async function withStores<T>(
  settings: Settings,
  work: (stores: BackupStores) => Promise<T>,
): Promise<T> {
  const teardown = new Teardown();
  const stopped = stopSignal();
  try {
    const databaseUrl = settings.databaseUrl ?? (await reachEmbedded(settings.dataDir, teardown));
    const blobs = await openBlobStore(settings);
    return await Promise.race([
      work({ databaseUrl, blobs }),
      stopped.then((signal) => Promise.reject(new StartupError(`Stopped by ${signal}`))),
    ]);
  } catch (error) {
    // A store or a file that fails is the operator's to fix, and a stack trace would not help.
    const isOutside = error instanceof UnavailableError || errorCode(error) !== undefined;
    throw isOutside ? new StartupError(errorMessage(error)) : error;
  } finally {
    await teardown.run();
  }
}

/** The running server's database, or else one that runs for the length of this command. */
async function reachEmbedded(dataDir: string, teardown: Teardown): Promise<string> {
  try {
    const lock = await lockDataFolder(dataDir);
    teardown.add(() => lock.release());
  } catch (error) {
    const running = await readInstance(dataDir);
    if (running?.databaseUrl) return running.databaseUrl;
    throw error;
  }
  return startEmbeddedDatabase(dataDir, teardown);
}
