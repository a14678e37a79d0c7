import { execFile } from 'node:child_process';
import { lchown, readdir, stat } from 'node:fs/promises';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { StartupError } from '@mailstead/runtime';

/** The system account that PostgreSQL runs as, when that is not our own. */
export interface Account {
  uid: number;
  gid: number;
}

/**
 * PostgreSQL refuses to run as root, and as anyone but the owner of its cluster. So root keeps to
 * the owner of an existing cluster, and hands any other to `nobody`.
 */
export async function accountFor(cluster: string): Promise<Account | undefined> {
  const self = process.geteuid?.();
  const owner = await stat(cluster).catch(() => undefined);
  if (self !== 0) {
    if (!owner || owner.uid === self) return undefined;
    throw new StartupError(
      `${cluster} belongs to another user (uid ${owner.uid}): chown it, or set MAILSTEAD_DATA_DIR to another folder`,
    );
  }
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };

  const account = await nobody();
  if (owner) await handOver(cluster, account);
  return account;
}

/** initdb looks its user up, and its own complaint does not say what to do. */
export function checkOwnAccount(): void {
  try {
    userInfo();
  } catch (cause) {
    throw new StartupError(
      `PostgreSQL cannot be set up by uid ${process.geteuid?.()}, which has no entry in /etc/passwd: run as a named user, or set DATABASE_URL`,
      { cause },
    );
  }
}

async function nobody(): Promise<Account> {
  const id = async (flag: string): Promise<number> =>
    Number((await promisify(execFile)('id', [flag, 'nobody'])).stdout);
  try {
    const [uid, gid] = await Promise.all([id('-u'), id('-g')]);
    return { uid, gid };
  } catch (cause) {
    throw new StartupError(
      'PostgreSQL cannot run as root and this system has no "nobody" user: run as an ordinary user, or set DATABASE_URL',
      { cause },
    );
  }
}

/** The folder itself changes hands last, so an interrupted hand-over is done again. */
export async function handOver(folder: string, { uid, gid }: Account): Promise<void> {
  for (const entry of await readdir(folder, { recursive: true })) {
    await lchown(join(folder, entry), uid, gid);
  }
  await lchown(folder, uid, gid);
}
