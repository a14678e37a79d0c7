import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { until } from './until.ts';

export interface Daemon {
  pid: number;
  kill(): Promise<void>;
}

/** Runs a server in the foreground until it is killed, and resolves once `isReady` is truthy. */
export async function startDaemon(
  path: string,
  args: string[],
  isReady: () => unknown,
  timeoutMs?: number,
): Promise<Daemon> {
  const child = spawn(path, args, { stdio: ['ignore', 'pipe', 'pipe'] });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => (output = (output + chunk).slice(-4000)));
  }
  await once(child, 'spawn');
  const signal = () => child.kill('SIGKILL');
  process.once('exit', signal);
  const ended = once(child, 'exit').finally(() => process.off('exit', signal));
  const kill = async () => {
    signal();
    await ended;
  };

  const hasEnded = () => child.exitCode !== null || child.signalCode !== null;
  try {
    await until(path, () => hasEnded() || isReady(), timeoutMs);
    if (hasEnded()) throw new Error('It ended by itself');
  } catch (cause) {
    await kill();
    throw new Error(`${path} did not start:\n${output}`, { cause });
  }
  return { pid: child.pid!, kill };
}
