import { randomUUID } from 'node:crypto';
import { link, mkdir, open, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { errorCode, StartupError } from '@mailstead/runtime';
import { unusableDataFolder } from './unusable.ts';

/** The secret kept under this name, or null if there is none yet. */
export async function readStoredSecret(dataDir: string, name: string): Promise<string | null> {
  const path = join(dataDir, 'secrets', name);
  let content: string;
  try {
    content = await readFile(path, 'utf8');
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return null;
    throw unusableDataFolder(dataDir, error);
  }
  if (content.trim() === '') {
    throw new StartupError(`${path} is empty: restore it, or delete it to have a new one made`);
  }
  // Each file ends in one newline, as it would after any editor had saved it.
  return content.replace(/\r?\n$/, '');
}

/** The secret kept under this name, generated on first use. Racing processes all get the same one. */
export async function storedSecret(
  dataDir: string,
  name: string,
  generate: () => string,
): Promise<string> {
  const existing = await readStoredSecret(dataDir, name);
  if (existing !== null) return existing;
  const generated = generate();
  try {
    await writeUnlessPresent(dataDir, name, generated);
  } catch (error) {
    throw unusableDataFolder(dataDir, error);
  }
  const stored = await readStoredSecret(dataDir, name);
  if (stored === null) throw unusableDataFolder(dataDir, `secrets/${name} is a broken link`);
  return stored;
}

async function writeUnlessPresent(dataDir: string, name: string, secret: string): Promise<void> {
  const folder = join(dataDir, 'secrets');
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const draft = join(folder, `.${randomUUID()}`);
  try {
    await writeFile(draft, `${secret}\n`, { mode: 0o600, flush: true });
    // Unlike a rename, a link never replaces what another process has just put there.
    await link(draft, join(folder, name));
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw error;
  } finally {
    await rm(draft, { force: true });
  }
  for (const path of [folder, dataDir]) {
    const handle = await open(path);
    await handle.sync().finally(() => handle.close());
  }
}
