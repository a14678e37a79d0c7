import { once } from 'node:events';
import { open, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { complaint, type Programs, spawnProgram } from './programs.ts';

export const HOST = '127.0.0.1';

/** How long a clean shutdown may take. After it, the next start recovers from the log instead. */
const CLEAN_STOP_MS = 10_000;

const SETTINGS = {
  listen_addresses: HOST,
  unix_socket_directories: '',
  max_connections: 200,
  fsync: 'on',
  // Compiling costs more than any of our queries takes.
  jit: 'off',
  // Failed statements and their details would put mail in the log.
  log_min_messages: 'log',
  log_min_error_statement: 'panic',
  log_error_verbosity: 'terse',
  log_checkpoints: 'off',
};

export interface ServerOptions {
  programs: Programs;
  cluster: string;
  clusterName: string;
  port: number;
}

export interface Server {
  /** Resolves when the server has ended, for whatever reason. */
  ended: Promise<unknown>;
  stop(): Promise<void>;
}

/** Starts one PostgreSQL server, and resolves once it accepts connections. */
export async function launchServer(options: ServerOptions): Promise<Server> {
  const { programs, cluster, clusterName, port } = options;
  const settings = Object.entries({ cluster_name: clusterName, port, ...SETTINGS });
  const args = settings.map(([name, value]) => `--${name}=${value}`);

  const log = await open(`${cluster}.log`, 'a+', 0o600);
  try {
    const { size: start } = await log.stat();
    // In a process group of its own, so that Ctrl-C reaches it only after our services have stopped.
    const child = spawnProgram(programs, 'postgres', args, {
      cwd: cluster,
      detached: true,
      stdio: ['ignore', log.fd, log.fd],
    });
    await once(child, 'spawn');
    // SIGINT is PostgreSQL's fast shutdown: it ends sessions and writes a checkpoint.
    const shutDown = (): void => void child.kill('SIGINT');
    process.once('exit', shutDown);
    const ended = once(child, 'exit').finally(() => process.off('exit', shutDown));

    // No deadline: recovery after a crash takes as long as it must.
    while (!(await isReady(cluster))) {
      if (child.exitCode !== null || child.signalCode !== null) {
        const output = await text(log.createReadStream({ start, autoClose: false }));
        throw new Error(`${complaint(child, output)} (see ${cluster}.log)`);
      }
      await sleep(10);
    }
    return {
      ended,
      async stop() {
        shutDown();
        const timer = setTimeout(() => child.kill('SIGQUIT'), CLEAN_STOP_MS);
        await ended.finally(() => clearTimeout(timer));
      },
    };
  } finally {
    await log.close();
  }
}

/** The eighth line of postmaster.pid is the server's status; pg_ctl waits on it too. */
async function isReady(cluster: string): Promise<boolean> {
  const lines = await readFile(join(cluster, 'postmaster.pid'), 'utf8').catch(() => '');
  return lines.split('\n')[7]?.trim() === 'ready';
}
