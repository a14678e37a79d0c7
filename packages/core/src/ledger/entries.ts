import type { WebhookJob } from '@mailstead/bus';
import type { Account, Event, Statements } from '@mailstead/db';
import type { EventDetail } from '@mailstead/events';

export interface UsageCounts {
  sent: number;
  received: number;
  bounced: number;
}

/** What a ledger has gathered in memory. */
export interface Entries {
  now: Date;
  accounts: Account[];
  events: (Omit<Event, 'sequence' | 'detail'> & { sequence: number; detail: EventDetail })[];
  /** By mailbox id. */
  usage: Map<string, UsageCounts>;
}

/** Saves counters, usage, events and their webhook deliveries in one round trip. Returns the jobs to add. */
export function writeEntries(
  tx: Statements,
  { now, accounts, events, usage }: Entries,
): Promise<WebhookJob[]> {
  const counters = accounts.map((account) => ({
    id: account.id,
    eventSequence: String(account.eventSequence),
    storageUsedBytes: String(account.storageUsedBytes),
    inboundCount: account.inboundCount,
    inboundResetAt: account.inboundResetAt,
    withheldCount: account.withheldCount,
    messageClock: account.messageClock,
  }));
  const day = now.toISOString().slice(0, 10);
  const counts = [...usage].map(([mailboxId, added]) => ({ mailboxId, day, ...added }));

  return tx.$queryRaw<WebhookJob[]>`
    WITH counters AS (
      UPDATE accounts a
      SET "eventSequence" = n."eventSequence", "storageUsedBytes" = n."storageUsedBytes",
        "inboundCount" = n."inboundCount", "inboundResetAt" = n."inboundResetAt",
        "withheldCount" = n."withheldCount", "messageClock" = n."messageClock"
      FROM json_populate_recordset(null::accounts, ${JSON.stringify(counters)}::json) n
      WHERE a.id = n.id
    ), counts AS (
      INSERT INTO mailbox_usage AS u
      SELECT * FROM json_populate_recordset(null::mailbox_usage, ${JSON.stringify(counts)}::json)
      ON CONFLICT ("mailboxId", day) DO UPDATE
      SET sent = u.sent + excluded.sent, received = u.received + excluded.received,
        bounced = u.bounced + excluded.bounced
    ), logged AS (
      INSERT INTO events
      SELECT * FROM json_populate_recordset(null::events, ${JSON.stringify(events)}::json)
      RETURNING *
    ), hooks AS (
      -- The lock keeps a webhook that is deleted at this moment from failing the commit.
      SELECT id, "accountId", "mailboxId", events, status FROM webhooks
      WHERE "accountId" = ANY(${accounts.map(({ id }) => id)}::uuid[])
        AND ("mailboxId" IS NULL OR "mailboxId" IN (SELECT "mailboxId" FROM logged))
      FOR KEY SHARE
    ), deliveries AS (
      INSERT INTO webhook_deliveries (id, "webhookId", "eventSequence", "eventType", "dueAt", "createdAt")
      SELECT gen_random_uuid(), w.id, e.sequence, e.type, e."createdAt", e."createdAt"
      FROM logged e JOIN hooks w ON w."accountId" = e."accountId" AND e.type = ANY(w.events)
        AND (w."mailboxId" IS NULL OR w."mailboxId" = e."mailboxId")
      RETURNING "webhookId"
    )
    SELECT id AS "webhookId" FROM hooks WHERE status = 'ACTIVE' AND id IN (SELECT * FROM deliveries)`;
}
