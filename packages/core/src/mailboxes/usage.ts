import type { MailboxUsage, Statements } from '@mailstead/db';
import { startOfDay, startOfMonth } from '../calendar.ts';
import type { UsageCounts } from '../ledger/entries.ts';

export interface Usage {
  today: UsageCounts;
  thisMonth: UsageCounts;
}

/** Reads the counts of several mailboxes at once, and returns how to look one up. */
export async function readUsage(
  { db }: { db: Statements },
  mailboxes: { id: string }[],
): Promise<(mailboxId: string) => Usage> {
  const now = new Date();
  const days = await db.$queryRaw<MailboxUsage[]>`
    SELECT "mailboxId", day::timestamptz, sent, received, bounced FROM mailbox_usage
    WHERE "mailboxId" = ANY(${mailboxes.map(({ id }) => id)}::uuid[])
      AND day >= ${startOfMonth(now)}::timestamptz`;
  const usage = new Map<string, Usage>();
  for (const { mailboxId, day, ...counts } of days) {
    const sums = usage.get(mailboxId) ?? noUsage();
    if (day >= startOfDay(now)) sums.today = counts;
    sums.thisMonth.sent += counts.sent;
    sums.thisMonth.received += counts.received;
    sums.thisMonth.bounced += counts.bounced;
    usage.set(mailboxId, sums);
  }
  return (mailboxId) => usage.get(mailboxId) ?? noUsage();
}

function noUsage(): Usage {
  return {
    today: { sent: 0, received: 0, bounced: 0 },
    thisMonth: { sent: 0, received: 0, bounced: 0 },
  };
}
