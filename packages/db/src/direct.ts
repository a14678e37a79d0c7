// The few statements that run for every message go straight to the driver. Through Prisma, they
// cost Node twice as much, and PostgreSQL plans each one anew.
import pg from 'pg';
import { type Pipeline, pipelineOn } from './pipeline.ts';
import { prepared, rowsOf, type Statements } from './statements.ts';
import { watchedPool } from './watchdog.ts';

/** Each distinct text stays prepared, so pass a list as one array, never with `Prisma.join`. */
export interface DirectDb extends Statements {
  /** For work that seldom fails, since a failure costs the connection. */
  $transaction<T>(work: (tx: Pipeline) => Promise<T>): Promise<T>;
  $disconnect(): Promise<void>;
}

/**
 * A plan is made once for each connection. Made while a table is small, it would read the whole
 * table and go on doing so as it grows, so only plans that look rows up by an index are allowed.
 * Made for a large table, it would expect many rows, and sort them or start workers for each page.
 */
const PLANNER = {
  plan_cache_mode: 'force_generic_plan',
  enable_seqscan: 'off',
  enable_bitmapscan: 'off',
  enable_hashjoin: 'off',
  enable_mergejoin: 'off',
  enable_material: 'off',
  max_parallel_workers_per_gather: '0',
  jit: 'off',
};

export function openDirect(config: pg.PoolConfig): DirectDb {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, BigInt);
  const planner = Object.entries(PLANNER).map(([name, value]) => `-c ${name}=${value}`);
  const options = [config.options, ...planner].join(' ');
  const pool = watchedPool({ ...config, types, options, pipeline: true });
  // A lost connection also rejects its query, and an idle one is replaced.
  pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined));

  return {
    $queryRaw: async (text, ...values) => rowsOf(await pool.query(prepared(text, values))),
    $executeRaw: (text, ...values) => pool.query(prepared(text, values)),
    async $transaction(work) {
      const client = await pool.connect();
      try {
        const tx = pipelineOn(client);
        const result = await work(tx);
        await tx.$commit();
        client.release();
        return result;
      } catch (error) {
        // Closing rolls back, and unlike ROLLBACK does not wait for a server that hangs.
        client.release(true);
        throw error;
      }
    },
    $disconnect: () => pool.end(),
  };
}
