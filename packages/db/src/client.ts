import { PrismaPg } from '@prisma/adapter-pg';
import { type DirectDb, openDirect } from './direct.ts';
import { type Prisma, PrismaClient } from './generated/client.ts';

export { binaryArray } from './binary-array.ts';
export type { Statements } from './direct.ts';

export type Db = PrismaClient & { direct: DirectDb };
/** The client inside a transaction. A `Db` also fits. */
export type Tx = Prisma.TransactionClient;

export const CONNECT_TIMEOUT_MS = 5000;
const WORK_TIMEOUT_MS = 120_000;

/** `direct` has half as many connections again of its own, so slow requests cannot hold up mail. */
export function openDb(url: string, poolSize: number): Db {
  const config = {
    connectionString: url,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    idleTimeoutMillis: 60_000,
    keepAlive: true,
    // The adapter writes and reads times without their offset.
    options: '-c TimeZone=UTC',
  };
  const prisma = new PrismaClient({
    adapter: new PrismaPg({ ...config, max: poolSize }),
    errorFormat: 'minimal',
    transactionOptions: { maxWait: CONNECT_TIMEOUT_MS, timeout: WORK_TIMEOUT_MS },
  });
  const direct = openDirect({
    ...config,
    max: Math.ceil(poolSize / 2),
    query_timeout: WORK_TIMEOUT_MS,
  });
  const disconnect = prisma.$disconnect.bind(prisma);
  return Object.assign(prisma, {
    direct,
    $disconnect: async () => void (await Promise.all([disconnect(), direct.$disconnect()])),
  });
}
