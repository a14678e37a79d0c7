import { errorMessage, StartupError } from '@mailstead/runtime';

export function unusableDataFolder(dataDir: string, cause: unknown): StartupError {
  return new StartupError(
    `Cannot use the data folder ${dataDir} (${errorMessage(cause)}): fix that, or set MAILSTEAD_DATA_DIR to another folder`,
    { cause },
  );
}
