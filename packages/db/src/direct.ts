// The few statements that run for every message go straight to the driver. Through Prisma, they
// cost Node twice as much, and PostgreSQL plans each one anew.
import pg from 'pg';
import { Prisma } from './generated/client.ts';
import { watchedPool } from './watchdog.ts';

/** The part of Prisma's client that runs SQL. Code that asks for no more can run on either. */
export interface Statements {
  $queryRaw<Rows>(text: TemplateStringsArray, ...values: unknown[]): Promise<Rows>;
  $executeRaw(text: TemplateStringsArray, ...values: unknown[]): Promise<number>;
}

/** Each distinct text stays prepared, so pass a list as one array, never with `Prisma.join`. */
export interface DirectDb extends Statements {
  /** For work that seldom fails, since a failure costs the connection. */
  $transaction<T>(work: (tx: Statements) => Promise<T>): Promise<T>;
  $disconnect(): Promise<void>;
}

/**
 * A plan is made once for each connection. Made while a table is small, it would read the whole
 * table and go on doing so as it grows, so only plans that look rows up by an index are allowed.
 */
const PLANNER = {
  plan_cache_mode: 'force_generic_plan',
  enable_seqscan: 'off',
  enable_hashjoin: 'off',
  enable_mergejoin: 'off',
  enable_material: 'off',
  jit: 'off',
};

const names = new Map<string, string>();

export function openDirect(config: pg.PoolConfig): DirectDb {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, BigInt);
  const planner = Object.entries(PLANNER).map(([name, value]) => `-c ${name}=${value}`);
  const pool = watchedPool({ ...config, types, options: [config.options, ...planner].join(' ') });
  // A lost connection also rejects its query, and an idle one is replaced.
  pool.on('error', () => undefined).on('connect', (client) => client.on('error', () => undefined));

  return {
    ...statementsOn(pool),
    async $transaction(work) {
      const client = await pool.connect();
      try {
        await client.query('BEGIN');
        const result = await work(statementsOn(client));
        await client.query('COMMIT');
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

function statementsOn(client: pg.Pool | pg.PoolClient): Statements {
  function run(
    parts: TemplateStringsArray,
    given: unknown[],
  ): Promise<pg.QueryArrayResult<unknown[]>> {
    const { text, values } = Prisma.sql(parts, ...given);
    if (!names.has(text)) names.set(text, `mailstead_${names.size}`);
    return client.query({ name: names.get(text), text, values, rowMode: 'array' });
  }

  // As with Prisma, the type of the rows is the caller's word.
  function $queryRaw<Rows>(text: TemplateStringsArray, ...values: unknown[]): Promise<Rows>;
  async function $queryRaw(text: TemplateStringsArray, ...values: unknown[]): Promise<unknown> {
    const { fields, rows } = await run(text, values);
    // The driver's own row objects get new hidden classes for every query, which slows their readers.
    return rows.map((row) => Object.fromEntries(fields.map(({ name }, at) => [name, row[at]])));
  }
  return {
    $queryRaw,
    $executeRaw: async (text, ...values) => (await run(text, values)).rowCount ?? 0,
  };
}
