import type { Statements } from '@mailstead/db';
import { later } from '../calendar.ts';
import type { Core } from '../core.ts';
import { RefusedError } from '../errors.ts';
import type { Ledger } from '../ledger/ledger.ts';
import type { Filed } from '../messages/file.ts';

/**
 * Stops two programs that answer each other forever. A message's thread is known only once it is
 * filed, so this undoes the whole commit, and `groupCommit` then tries each send alone.
 */
export async function refuseLoops(
  { settings }: Core,
  { tx, now }: Ledger<Statements>,
  filed: Filed[],
): Promise<void> {
  const { threadLimit: limit, threadWindowMs } = settings.sending;
  const threadIds = [...new Set(filed.map(({ threadId }) => threadId))];
  const [surplus] = await tx.$queryRaw<{ sentAt: Date }[]>`
    SELECT s."sentAt" FROM unnest(${threadIds}::uuid[]) t(id), LATERAL (
      SELECT "sentAt" FROM recent_sends
      WHERE "threadId" = t.id AND "sentAt" > ${later(now, -threadWindowMs)}
      ORDER BY "sentAt" DESC OFFSET ${limit} LIMIT 1
    ) s`;
  if (!surplus) return;
  const resetAt = later(surplus.sentAt, threadWindowMs);
  throw new RefusedError(
    { kind: 'rate-limited', limit, resetAt, isQuota: false },
    `This thread has reached its limit of ${limit} sends, which looks like a reply loop. If it is none, start a new thread or try again at ${resetAt.toISOString()}`,
  );
}
