import { randomBytes, randomInt } from 'node:crypto';
import { once } from 'node:events';
import { mkdir, readdir, rename, rm, symlink, unlink } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode, StartupError } from '@mailstead/runtime';
import { unusableDataFolder } from './unusable.ts';

/** Starts that meet each other all step back, and try again after a random pause. */
const ATTEMPTS = 8;
const LONGEST_PAUSE_MS = 80;

/** A socket's path holds 103 bytes on macOS; this leaves room for the file name. */
const LONGEST_FOLDER_BYTES = 70;

export interface DataFolderLock {
  release(): Promise<void>;
}

/**
 * Creates the data folder and keeps other copies of Mailstead out of it.
 *
 * A claim is a listening socket in the `lock` folder. The kernel ends it with its process, so
 * there is no pid to go stale, and it is seen from other containers that share the folder. Each
 * start makes its claim before it looks for others, so of two starts at least one sees the other.
 */
export async function lockDataFolder(dataDir: string): Promise<DataFolderLock> {
  const folder = resolve(dataDir, 'lock');
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    return await withShortPath(folder, async (shortPath) => {
      for (let attempt = 1; ; attempt++) {
        const claim = await makeClaim(folder, shortPath);
        const rival = await findRival(shortPath, claim.name).catch(async (error: unknown) => {
          await claim.release();
          throw error;
        });
        if (!rival) return claim;
        await claim.release();
        if (attempt === ATTEMPTS) {
          throw new StartupError(
            `Mailstead is already running on ${dataDir} (pid ${parseInt(rival)}): stop it, or set MAILSTEAD_DATA_DIR to another folder`,
          );
        }
        await sleep(randomInt(LONGEST_PAUSE_MS));
      }
    });
  } catch (error) {
    throw error instanceof StartupError ? error : unusableDataFolder(dataDir, error);
  }
}

async function makeClaim(
  folder: string,
  shortPath: string,
): Promise<DataFolderLock & { name: string }> {
  const draft = `${process.pid}-${randomBytes(6).toString('hex')}`;
  const name = `${draft}.sock`;
  const server = createServer((socket) => socket.destroy()).unref();
  await once(server.listen(join(shortPath, draft)), 'listening');
  // Named as a claim only once it listens, or a rival could clear it away as dead.
  await rename(join(folder, draft), join(folder, name));
  return {
    name,
    async release() {
      server.close();
      await removeClaim(join(folder, name));
    },
  };
}

/** The name of another live claim. Dead ones are cleared away. */
async function findRival(folder: string, own: string): Promise<string | undefined> {
  for (const name of await readdir(folder)) {
    if (name === own || !name.endsWith('.sock')) continue;
    if (await isListening(join(folder, name))) return name;
    await removeClaim(join(folder, name));
  }
  return undefined;
}

/** Not `rm`: after its stat of a socket, Node 20's next module lookup stops following symbolic links. */
async function removeClaim(path: string): Promise<void> {
  await unlink(path).catch((error: unknown) => {
    if (errorCode(error) !== 'ENOENT') throw error;
  });
}

async function isListening(path: string): Promise<boolean> {
  const socket = connect(path);
  try {
    await once(socket, 'connect');
    return true;
  } catch (error) {
    const code = errorCode(error) ?? '';
    if (['ECONNREFUSED', 'ECONNRESET', 'ENOENT', 'ENOTSOCK'].includes(code)) return false;
    // The backlog of a suspended process is full.
    if (code === 'EAGAIN') return true;
    throw error;
  } finally {
    socket.destroy();
  }
}

async function withShortPath<T>(folder: string, work: (path: string) => Promise<T>): Promise<T> {
  if (Buffer.byteLength(folder) <= LONGEST_FOLDER_BYTES) return work(folder);
  const link = `/tmp/mailstead-${randomBytes(8).toString('hex')}`;
  await symlink(folder, link);
  try {
    return await work(link);
  } finally {
    await rm(link, { force: true });
  }
}
