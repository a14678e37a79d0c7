import { startOfDay, startOfMonth } from '../calendar.ts';
import type { Core } from '../core.ts';

/** Sums over an account's mailboxes. */
export interface Activity {
  mailboxCount: number;
  activeMailboxCount: number;
  sentToday: number;
  sentThisMonth: number;
  receivedToday: number;
  bouncedToday: number;
}

const NONE: Activity = {
  mailboxCount: 0,
  activeMailboxCount: 0,
  sentToday: 0,
  sentThisMonth: 0,
  receivedToday: 0,
  bouncedToday: 0,
};

/** Reads the sums of several accounts at once, and returns how to look one up. */
export async function readActivity(
  { db }: Core,
  accounts: { id: string }[],
): Promise<(accountId: string) => Activity> {
  const now = new Date();
  const [today, month] = [startOfDay(now), startOfMonth(now)];
  const rows = await db.$queryRaw<(Activity & { accountId: string })[]>`
    SELECT b."accountId", count(DISTINCT b.id)::int AS "mailboxCount",
      count(DISTINCT b.id) FILTER (WHERE b.status = 'ACTIVE')::int AS "activeMailboxCount",
      coalesce(sum(u.sent), 0)::int AS "sentThisMonth",
      coalesce(sum(u.sent) FILTER (WHERE u.day = ${today}::date), 0)::int AS "sentToday",
      coalesce(sum(u.received) FILTER (WHERE u.day = ${today}::date), 0)::int AS "receivedToday",
      coalesce(sum(u.bounced) FILTER (WHERE u.day = ${today}::date), 0)::int AS "bouncedToday"
    FROM mailboxes b LEFT JOIN mailbox_usage u ON u."mailboxId" = b.id AND u.day >= ${month}::date
    WHERE b."accountId" = ANY(${accounts.map(({ id }) => id)}::uuid[])
    GROUP BY b."accountId"`;
  const sums = new Map(rows.map(({ accountId, ...activity }) => [accountId, activity]));
  return (accountId) => sums.get(accountId) ?? NONE;
}
