import { mkdir, mkdtemp, rename, rm, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Env } from '../support/mailstead.ts';
import { startProxy } from '../support/proxy.ts';
import { startS3 } from '../support/s3.ts';

export interface BreakableBlobs {
  settings: Env;
  cut(): unknown;
  stall?(): unknown;
  mend(): unknown;
  stop(): Promise<unknown>;
}

export async function s3BehindProxy(): Promise<BreakableBlobs> {
  const s3 = await startS3();
  const proxy = await startProxy(Number(new URL(s3.url).port));
  return {
    ...proxy,
    settings: { S3_URL: Object.assign(new URL(s3.url), { port: proxy.port }).href },
    stop: () => Promise.all([proxy.stop(), s3.stop()]),
  };
}

/** The folder is a link. While it leads to a plain file, the system fails every read and write. */
export async function folderBehindLink(): Promise<BreakableBlobs> {
  const dataDir = await mkdtemp(join(tmpdir(), 'mailstead-crash-'));
  const pointAt = async (name: string) => {
    await symlink(name, join(dataDir, 'link'));
    await rename(join(dataDir, 'link'), join(dataDir, 'blobs'));
  };
  await mkdir(join(dataDir, 'volume'));
  await writeFile(join(dataDir, 'dead-end'), '');
  await pointAt('volume');
  return {
    settings: { MAILSTEAD_DATA_DIR: dataDir },
    cut: () => pointAt('dead-end'),
    mend: () => pointAt('volume'),
    stop: () => rm(dataDir, { recursive: true, force: true }),
  };
}
