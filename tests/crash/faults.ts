import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import pg from 'pg';
import type { Cluster } from '../support/mailstead.ts';
import { until } from '../support/until.ts';
import type { BreakableBlobs } from './blobs.ts';
import { type Calls, HANG_MS } from './calls.ts';
import type { Fault } from './plan.ts';
import { RECOVERY_MS, type Service, type Supervisor } from './supervisor.ts';

/** Longer than a Redis command may take. */
const SHORTEST_HANG_MS = 3500;

export interface Targets {
  cluster: Cluster;
  supervisor: Supervisor;
  blobs: BreakableBlobs;
  calls: Calls;
}

/** Resolves when the target is back. `downMs` is how long a store stays away. */
export async function inflict(fault: Fault, downMs: number, targets: Targets): Promise<unknown> {
  const { cluster, supervisor, blobs, calls } = targets;
  const { postgres, redis } = cluster;
  const outage = async (begin: () => unknown, end: () => unknown, wait = () => sleep(downMs)) => {
    await begin();
    await wait().finally(end);
  };
  // A hang that ended on a timer would also end the wait of a caller who had no limit of their own.
  const outlastCallers = async () => {
    await sleep(1000);
    await Promise.all([calls.answered(HANG_MS), sleep(SHORTEST_HANG_MS - 1000)]);
  };

  switch (fault) {
    case 'postgres crash':
      // The embedded server is launched again by its keeper, and recovers from its log.
      signal(await freezePostgres(postgres.url), 'SIGKILL');
      return until('PostgreSQL to recover', () => cluster.sql('SELECT'), RECOVERY_MS);
    case 'postgres restart':
      return outage(postgres.halt, postgres.resume);
    case 'postgres hang': {
      const pids = await freezePostgres(postgres.url);
      return outlastCallers().finally(() => signal(pids, 'SIGCONT'));
    }
    case 'redis restart':
      return outage(redis.halt, redis.resume);
    case 'redis flush':
      return redis.flush();
    case 'redis hang': {
      const pids = [await pidOfRedis(redis.url)];
      signal(pids, 'SIGSTOP');
      return outlastCallers().finally(() => signal(pids, 'SIGCONT'));
    }
    case 'blobs cut':
      return outage(blobs.cut, blobs.mend);
    case 'blobs hang':
      return outage(blobs.stall!, blobs.mend, outlastCallers);
    default:
      return supervisor.kill(fault.split(' ')[0] as Service);
  }
}

/** Stops every process of the test's own server where it stands, and returns their ids. */
async function freezePostgres(url: string) {
  const client = new pg.Client(url).on('error', () => undefined);
  await client.connect();
  const pidsOf = async (sql: string) =>
    (await client.query(sql)).rows.map(({ pid }) => Number(pid));
  const parent = await pidsOf(
    `SELECT split_part(pg_read_file('postmaster.pid'), E'\\n', 1) AS pid`,
  );
  signal(parent, 'SIGSTOP');
  const children = await pidsOf('SELECT pid FROM pg_stat_activity WHERE pid <> pg_backend_pid()');
  await client.end();
  signal(children, 'SIGSTOP');
  return [...children, ...parent];
}

async function pidOfRedis(url: string) {
  const client = new Redis(url);
  const info = await client.info('server').finally(() => client.disconnect());
  return Number(/process_id:(\d+)/.exec(info)![1]);
}

function signal(pids: number[], name: NodeJS.Signals) {
  for (const pid of pids) {
    try {
      process.kill(pid, name);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
    }
  }
}
