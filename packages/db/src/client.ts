import { PrismaPg } from '@prisma/adapter-pg';
import { type DirectDb, openDirect } from './direct.ts';
import { type Prisma, PrismaClient } from './generated/client.ts';
import { watchedPool } from './watchdog.ts';

export { binaryArray } from './binary-array.ts';
export type { Pipeline } from './pipeline.ts';
export type { Statements } from './statements.ts';

export type Db = PrismaClient & { direct: DirectDb };
/** The client inside a transaction. A `Db` also fits. */
export type Tx = Prisma.TransactionClient;

export const CONNECT_TIMEOUT_MS = 5000;

/** `direct` has half as many connections again of its own, so slow requests cannot hold up mail. */
export function openDb(url: string, poolSize: number): Db {
  const config = {
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    idleTimeoutMillis: 60_000,
    keepAlive: true,
    // The adapter writes and reads times without their offset. A process that freezes inside a
    // ledger must not keep the account's lock.
    options: '-c TimeZone=UTC -c idle_in_transaction_session_timeout=60s',
  };
  const prisma = new PrismaClient({
    adapter: new PrismaPg(watchedPool({ ...config, max: poolSize }), { disposeExternalPool: true }),
    errorFormat: 'minimal',
    transactionOptions: { maxWait: CONNECT_TIMEOUT_MS, timeout: 120_000 },
  });
  const direct = openDirect({ ...config, max: Math.ceil(poolSize / 2) });
  const disconnect = prisma.$disconnect.bind(prisma);
  return Object.assign(prisma, {
    direct,
    $disconnect: async () => void (await Promise.all([disconnect(), direct.$disconnect()])),
  });
}
