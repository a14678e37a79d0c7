import { HOUR_MS, later } from '../calendar.ts';
import type { Core } from '../core.ts';

/** Forgets the sends that no limit counts any more, and expired idempotency keys. */
export async function pruneSendRecords({ db, settings }: Core): Promise<void> {
  const { threadWindowMs, idempotencyLifetimeMs } = settings.sending;
  const now = new Date();
  // Account by account, which is the order of the index.
  await db.$executeRaw`
    DELETE FROM recent_sends s USING accounts a
    WHERE s."accountId" = a.id AND s."sentAt" < ${later(now, -Math.max(HOUR_MS, threadWindowMs))}`;
  await db.idempotencyKey.deleteMany({
    where: { createdAt: { lt: later(now, -idempotencyLifetimeMs) } },
  });
}
