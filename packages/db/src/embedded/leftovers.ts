import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { errorCode } from '@mailstead/runtime';

const CLEAN_STOP_MS = 10_000;
const GIVE_UP_MS = 30_000;

interface Process {
  pid: number;
  command: string;
}

/**
 * Ends whatever a killed run left running on the cluster. Its processes are known by the cluster
 * name in their command lines, since the pid in postmaster.pid may by now be anyone's.
 */
export async function clearLeftovers(cluster: string, clusterName: string): Promise<void> {
  const isServer = ({ command }: Process): boolean =>
    command.includes(`/bin/postgres --cluster_name=${clusterName} `);
  const isWorker = ({ command }: Process): boolean =>
    command.startsWith(`postgres: ${clusterName}: `);

  const started = Date.now();
  for (;;) {
    const left = (await listProcesses()).filter((found) => isServer(found) || isWorker(found));
    if (left.length === 0) break;
    const waited = Date.now() - started;
    if (waited > GIVE_UP_MS) {
      throw new Error(`an earlier one does not stop (pid ${left.map(({ pid }) => pid).join()})`);
    }
    const servers = left.filter(isServer);
    if (waited > CLEAN_STOP_MS) signal(left, 'SIGKILL');
    else if (servers.length > 0) signal(servers, 'SIGINT');
    // A worker in the middle of a query outlives a killed server.
    else signal(left, 'SIGQUIT');
    await sleep(25);
  }
  await rm(join(cluster, 'postmaster.pid'), { force: true });
}

function signal(processes: Process[], name: NodeJS.Signals): void {
  for (const { pid } of processes) {
    try {
      process.kill(pid, name);
    } catch (error) {
      if (errorCode(error) !== 'ESRCH') throw error;
    }
  }
}

async function listProcesses(): Promise<Process[]> {
  // Slim Linux images have no ps.
  if (process.platform === 'linux') {
    const pids = readdirSync('/proc').map(Number).filter(Number.isInteger);
    return pids.map((pid) => ({ pid, command: commandLine(pid) }));
  }
  const { stdout } = await promisify(execFile)('ps', ['-xAww', '-o', 'pid=,command='], {
    maxBuffer: Infinity,
  });
  return [...stdout.matchAll(/^ *(\d+) +(.*)$/gm)].map(([, pid, command = '']) => ({
    pid: Number(pid),
    command,
  }));
}

function commandLine(pid: number): string {
  try {
    return readFileSync(`/proc/${pid}/cmdline`, 'utf8').replaceAll('\0', ' ');
  } catch {
    return '';
  }
}
