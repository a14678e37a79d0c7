import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { StartupError } from '@mailstead/runtime';
import { compileScript } from '../../../../tests/support/script.ts';
import { lockDataFolder } from './index.ts';

let home: string;
let holder: Awaited<ReturnType<typeof compileScript>>;

beforeAll(async () => {
  home = await mkdtemp(join(tmpdir(), 'mailstead-lock-'));
  holder = await compileScript(`
    import { lockDataFolder } from './packages/cli/src/data-folder/index.ts';
    console.log(await lockDataFolder(process.argv[2]).then(() => 'locked', (error) => error.message));
    process.stdin.resume();
  `);
});
afterAll(async () => {
  await rm(home, { recursive: true, force: true });
  await holder.remove();
});

async function lockElsewhere(dataDir: string) {
  const child = spawn(process.execPath, [holder.path, dataDir]);
  const outcome = String((await once(child.stdout, 'data'))[0]).trim();
  const kill = async () => {
    child.kill('SIGKILL');
    await once(child, 'exit');
  };
  return { child, outcome, kill };
}

test.each([
  ['short', 'new/data'],
  ['long', 'deep/'.repeat(40)],
])('creates a private folder with a %s path and holds it until released', async (_, path) => {
  const dataDir = join(home, path);
  const lock = await lockDataFolder(dataDir);
  expect((await stat(dataDir)).mode & 0o777).toBe(0o700);
  await expect(lockDataFolder(dataDir)).rejects.toThrow(StartupError);
  await lock.release();
  await (await lockDataFolder(dataDir)).release();
  expect(await readdir(join(dataDir, 'lock'))).toEqual([]);
});

test('names the holder, even a suspended one, and takes over once it is killed', async () => {
  const dataDir = join(home, 'killed');
  const { child, kill } = await lockElsewhere(dataDir);
  child.kill('SIGSTOP');
  const error = await lockDataFolder(dataDir).catch((error) => error);
  await kill();
  expect(error.message).toContain(`already running on ${dataDir} (pid ${child.pid})`);

  // As if the dead holder's pid had gone to a live process.
  const folder = join(dataDir, 'lock');
  const [stale] = await readdir(folder);
  await rename(join(folder, stale), join(folder, `${process.ppid}-0.sock`));
  await (await lockDataFolder(dataDir)).release();
  expect(await readdir(folder)).toEqual([]);
});

test('lets exactly one of several simultaneous starts win', async () => {
  const dataDir = join(home, 'race');
  const starts = await Promise.all([1, 2, 3, 4].map(() => lockElsewhere(dataDir)));
  await Promise.all(starts.map(({ kill }) => kill()));
  expect(starts.filter(({ outcome }) => outcome === 'locked')).toHaveLength(1);

  const claims = await Promise.allSettled([1, 2, 3, 4].map(() => lockDataFolder(dataDir)));
  const winners = claims.filter((claim) => claim.status === 'fulfilled');
  expect(winners).toHaveLength(1);
  await winners[0].value.release();
});

test('names the setting when the data folder cannot be made', async () => {
  await writeFile(join(home, 'file'), '');
  await expect(lockDataFolder(join(home, 'file'))).rejects.toThrow(
    /^Cannot use the data folder .*ENOTDIR.*MAILSTEAD_DATA_DIR.*$/,
  );
});
