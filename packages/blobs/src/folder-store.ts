import { randomUUID } from 'node:crypto';
import { access, constants, mkdir, open, readdir, rename, rm, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { errorCode, errorMessage, UnavailableError } from '@mailstead/runtime';
import type { BlobStore } from './blob-store.ts';
import { type Chunks, consume } from './content.ts';
import { checkKey } from './key.ts';

/** Younger drafts may belong to another process that shares the folder. */
const ABANDONED_DRAFT_MS = 60 * 60 * 1000;

/** One file per blob. It is written as a draft and renamed, so a key never names part of one. */
export async function openFolderStore(folder: string): Promise<BlobStore> {
  const root = resolve(folder);
  const drafts = join(root, '.drafts');
  const pathOf = (key: string): string => join(root, checkKey(key));

  async function put(path: string, chunks: Chunks): Promise<void> {
    const draft = join(drafts, randomUUID());
    try {
      await writeDurably(draft, chunks);
      await onDisk(publish(draft, path, root));
    } catch (error) {
      await rm(draft, { force: true }).catch(() => undefined);
      throw error;
    }
  }

  await onDisk(mkdir(drafts, { recursive: true, mode: 0o700 }));
  await onDisk(syncFolder(dirname(root)));
  await onDisk(removeAbandoned(drafts));
  const store: BlobStore = {
    put: (key, content) => consume(content, (chunks) => put(pathOf(key), chunks)),
    get: async (key) => onDisk(read(pathOf(key), root)),
    remove: async (key) => onDisk(rm(pathOf(key), { force: true })),
    check: () => onDisk(access(drafts, constants.W_OK)),
  };
  await store.check();
  return store;
}

async function onDisk<T>(operation: Promise<T>): Promise<T> {
  try {
    return await operation;
  } catch (cause) {
    throw new UnavailableError(`The blob folder is unavailable (${errorMessage(cause)})`, {
      cause,
    });
  }
}

async function writeDurably(path: string, chunks: Chunks): Promise<void> {
  const file = await onDisk(open(path, 'wx', 0o600));
  try {
    for await (const chunk of chunks) await onDisk(file.appendFile(chunk));
    await onDisk(file.sync());
  } finally {
    await onDisk(file.close());
  }
}

async function publish(draft: string, path: string, root: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  await rename(draft, path);
  // Every level, since a concurrent put may have made a folder and not yet synced its parent.
  for (let entry = path; entry !== root; entry = dirname(entry)) await syncFolder(dirname(entry));
}

async function syncFolder(path: string): Promise<void> {
  const folder = await open(path);
  await folder.sync().finally(() => folder.close());
}

async function read(path: string, root: string): Promise<Readable | null> {
  try {
    return (await open(path)).createReadStream();
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
    // If the whole folder is gone, say with its volume, the blob may well exist.
    await access(root);
    return null;
  }
}

async function removeAbandoned(drafts: string): Promise<void> {
  for (const name of await readdir(drafts)) {
    const path = join(drafts, name);
    const draft = await stat(path).catch(() => undefined);
    if (draft && Date.now() - draft.mtimeMs > ABANDONED_DRAFT_MS) await rm(path, { force: true });
  }
}
