import { type ChildProcess, spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Account } from './account.ts';

/** A PostgreSQL installation, and who runs it. */
export interface Programs {
  /** Holds `bin`, `lib` and `share`. */
  root: string;
  account: Account | undefined;
}

type Program = 'initdb' | 'postgres';

export function spawnProgram(
  { root, account }: Programs,
  program: Program,
  args: string[],
  options: SpawnOptions & { cwd: string },
): ChildProcess {
  // The working directory is entered before the change of user, and Linux lets a process reach it
  // by this name even when a folder above it, such as root's home, is closed to that user.
  const PGDATA = account && process.platform === 'linux' ? '/proc/self/cwd' : options.cwd;
  // Neither our secrets nor the user's own PG* variables and locale are passed on.
  const env = { PGDATA, LC_ALL: 'C', TZ: 'UTC' };
  return spawn(join(root, 'bin', program), args, { ...options, ...account, env });
}

/** Runs a program to its end, with `cwd` as its cluster. Rejects with its complaint. */
export async function runProgram(
  programs: Programs,
  program: Program,
  args: string[],
  { cwd, input }: { cwd: string; input?: string },
): Promise<void> {
  const child = spawnProgram(programs, program, args, { cwd, stdio: ['pipe', 'ignore', 'pipe'] });
  let output = '';
  child.stderr?.on('data', (chunk: Buffer) => (output += chunk.toString()));
  // A program that ends without reading its input is judged by its exit status.
  child.stdin?.on('error', () => undefined).end(input);
  await once(child, 'close');
  if (child.exitCode !== 0) throw new Error(complaint(child, output));
}

/** The line of a failed program's output that says why it failed. */
export function complaint(child: ChildProcess, output: string): string {
  const [, severe] = /(?:FATAL|PANIC|error): +(.+)/.exec(output) ?? [];
  if (severe) return severe;
  if (child.signalCode) return `it was ended by ${child.signalCode}`;
  return output.trim().split('\n').at(-1) || `it exited with status ${child.exitCode}`;
}
