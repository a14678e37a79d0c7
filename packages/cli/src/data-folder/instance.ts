import { readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';

const instance = z.object({
  /** Where this machine reaches the API. */
  url: z.string(),
  /** Only of the embedded database, whose port changes with each start. */
  databaseUrl: z.string().optional(),
});
export type Instance = z.infer<typeof instance>;

const fileIn = (dataDir: string): string => join(dataDir, 'instance.json');

/** Tells other commands how to reach the running server. Returns what takes that back. */
export async function announceInstance(
  dataDir: string,
  running: Instance,
): Promise<() => Promise<void>> {
  await writeFile(fileIn(dataDir), JSON.stringify(running), { mode: 0o600 });
  return () => rm(fileIn(dataDir), { force: true });
}

/** Null when no server runs from this folder. One that was killed leaves its file behind. */
export async function readInstance(dataDir: string): Promise<Instance | null> {
  try {
    return instance.parse(JSON.parse(await readFile(fileIn(dataDir), 'utf8')));
  } catch {
    return null;
  }
}
