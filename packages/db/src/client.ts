import { PrismaPg } from '@prisma/adapter-pg';
import { type Prisma, PrismaClient } from './generated/client.ts';

export type Db = PrismaClient;
/** The client inside a transaction. A `Db` also fits. */
export type Tx = Prisma.TransactionClient;

export const CONNECT_TIMEOUT_MS = 5000;

export function openDb(url: string, poolSize: number): Db {
  const adapter = new PrismaPg({
    connectionString: url,
    max: poolSize,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    idleTimeoutMillis: 60_000,
    keepAlive: true,
    // The adapter writes and reads times without their offset.
    options: '-c TimeZone=UTC',
  });
  return new PrismaClient({
    adapter,
    errorFormat: 'minimal',
    transactionOptions: { maxWait: CONNECT_TIMEOUT_MS, timeout: 120_000 },
  });
}
