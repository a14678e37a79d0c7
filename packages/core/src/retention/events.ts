import { later } from '../calendar.ts';
import type { Core } from '../core.ts';

const BATCH = 5000;
const EXPIRY_LOCK = 0x65766e74;

/** Cuts each account's log from its old end only: readers take what is left to have no holes. */
export async function expireEvents(core: Core, stopping: AbortSignal): Promise<void> {
  const cutoff = later(new Date(), -core.settings.retention.eventsMs);
  const accounts = await core.db.$queryRaw<{ id: string }[]>`
    SELECT id FROM accounts a
    WHERE (SELECT "createdAt" FROM events WHERE "accountId" = a.id ORDER BY sequence LIMIT 1) < ${cutoff}`;
  for (const { id } of accounts) {
    for (let deleted = BATCH; deleted === BATCH && !stopping.aborted;) {
      deleted = await expireBatch(core, id, cutoff);
    }
  }
}

/** Deletes nothing while another process is at the same account. */
function expireBatch({ db }: Core, accountId: string, cutoff: Date): Promise<number> {
  return db.$executeRaw`
    WITH oldest AS (
      SELECT sequence, "createdAt" FROM events WHERE "accountId" = ${accountId}::uuid
      ORDER BY sequence LIMIT ${BATCH}
    )
    DELETE FROM events
    WHERE "accountId" = ${accountId}::uuid
      AND (SELECT pg_try_advisory_xact_lock(${EXPIRY_LOCK}::int, hashtext(${accountId}::text)))
      AND sequence < least(
        (SELECT max(sequence) + 1 FROM oldest),
        (SELECT min(sequence) FROM oldest WHERE "createdAt" >= ${cutoff}),
        (SELECT min(d."eventSequence") FROM webhooks w JOIN webhook_deliveries d ON d."webhookId" = w.id
          WHERE w."accountId" = ${accountId}::uuid AND d."dueAt" IS NOT NULL)
      )`;
}
