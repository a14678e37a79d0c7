import { mkdtemp, open, readdir, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import pg from 'pg';
import { checkOwnAccount, handOver } from './account.ts';
import { type Programs, runProgram } from './programs.ts';

export const ROLE = 'mailstead';
export const DATABASE = 'mailstead';

const INITDB_OPTIONS = [
  `--username=${ROLE}`,
  '--encoding=UTF8',
  // Folds the case of every script, and unlike the system's locales never changes under an index.
  '--locale-provider=builtin',
  '--builtin-locale=C.UTF-8',
  '--locale=C',
  '--auth-host=scram-sha-256',
  '--auth-local=reject',
  '--no-sync',
];

/** Builds the cluster under another name, so `cluster` is either complete or absent. */
export async function createCluster(
  programs: Programs,
  cluster: string,
  password: string,
): Promise<void> {
  if (!programs.account) checkOwnAccount();
  const parent = dirname(cluster);
  const prefix = `${basename(cluster)}.unfinished-`;
  for (const name of await readdir(parent)) {
    // The initdb of an interrupted start may still be writing there.
    if (name.startsWith(prefix)) {
      await rm(join(parent, name), { recursive: true, force: true, maxRetries: 10 });
    }
  }

  const cwd = await mkdtemp(join(parent, prefix));
  if (programs.account) await handOver(cwd, programs.account);
  await runProgram(programs, 'initdb', INITDB_OPTIONS, { cwd });
  await runOffline(programs, cwd, [`CREATE DATABASE ${DATABASE}`, passwordStatement(password)]);
  await runProgram(programs, 'initdb', ['--sync-only'], { cwd });
  await rename(cwd, cluster);
  const folder = await open(parent);
  await folder.sync().finally(() => folder.close());
}

/** For a cluster whose server is stopped. */
export function setPassword(programs: Programs, cluster: string, password: string): Promise<void> {
  return runOffline(programs, cluster, [passwordStatement(password)]);
}

function passwordStatement(password: string): string {
  return `ALTER ROLE ${ROLE} PASSWORD ${pg.escapeLiteral(password)}`;
}

function runOffline(programs: Programs, cwd: string, statements: string[]): Promise<void> {
  const args = ['--single', '-c', 'exit_on_error=on', 'postgres'];
  return runProgram(programs, 'postgres', args, { cwd, input: `${statements.join('\n')}\n` });
}
