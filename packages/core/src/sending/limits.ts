import type { Account, Statements } from '@mailstead/db';
import { HOUR_MS, later, MINUTE_MS, startOfDay, startOfMonth } from '../calendar.ts';
import type { Core } from '../core.ts';
import { RefusedError } from '../errors.ts';
import type { Ledger } from '../ledger/ledger.ts';
import { readUsage } from '../mailboxes/usage.ts';
import { planOf } from '../plans/plans.ts';

/** Counts one send against every limit of the plan, or throws and counts it against none. */
export type SpendSend = (mailboxId: string) => void;

interface Meter {
  /** Null for the whole account. */
  mailboxId: string | null;
  period: 'a minute' | 'an hour' | 'a day' | 'a month';
  limit: number;
  used: number;
  /** When a full meter next has room. */
  resetAt: Date;
}

/** The caller holds the account's lock, so the counts cannot change under it. */
export async function readAllowance(
  core: Core,
  ledger: Ledger<Statements>,
  account: Account,
  mailboxIds: string[],
): Promise<SpendSend> {
  const plan = planOf(core, account);
  const window = (span: Window, limit: number | null, ids: (string | null)[]): Promise<Meter[]> =>
    windowMeters(ledger, account.id, span, limit, ids);
  const kinds = await Promise.all([
    calendarMeters(ledger, plan.monthlySends, plan.dailySends, mailboxIds),
    window(HOUR, plan.sendsPerHour, mailboxIds),
    window(MINUTE, plan.sendsPerMinute, mailboxIds),
    window(MINUTE, plan.accountSendsPerMinute, [null]),
  ]);
  // The longest wait comes first, so that a refusal names a time at which a retry can succeed.
  const meters = kinds.flat().sort((a, b) => b.resetAt.getTime() - a.resetAt.getTime());

  return (mailboxId) => {
    const own = meters.filter((meter) => (meter.mailboxId ?? mailboxId) === mailboxId);
    const full = own.find(({ used, limit }) => used >= limit);
    if (full) throw overLimit(full);
    for (const meter of own) meter.used++;
  };
}

async function calendarMeters(
  { tx, now }: Ledger<Statements>,
  monthly: number | null,
  daily: number | null,
  mailboxIds: string[],
): Promise<Meter[]> {
  if (monthly === null && daily === null) return [];
  const usageOf = await readUsage(
    { db: tx },
    mailboxIds.map((id) => ({ id })),
  );
  return mailboxIds.flatMap((mailboxId): Meter[] => [
    {
      mailboxId,
      period: 'a month',
      limit: monthly ?? Infinity,
      used: usageOf(mailboxId).thisMonth.sent,
      resetAt: startOfMonth(now, 1),
    },
    {
      mailboxId,
      period: 'a day',
      limit: daily ?? Infinity,
      used: usageOf(mailboxId).today.sent,
      resetAt: startOfDay(now, 1),
    },
  ]);
}

interface Window {
  period: Meter['period'];
  ms: number;
}

const MINUTE: Window = { period: 'a minute', ms: MINUTE_MS };
const HOUR: Window = { period: 'an hour', ms: HOUR_MS };

/** The window slides, so no burst across the turn of a minute can double the limit. */
async function windowMeters(
  { tx, now }: Ledger<Statements>,
  accountId: string,
  { period, ms }: Window,
  limit: number | null,
  mailboxIds: (string | null)[],
): Promise<Meter[]> {
  if (limit === null) return [];
  const rows = await tx.$queryRaw<
    { mailboxId: string | null; used: number; oldest: Date | null }[]
  >`
    SELECT m.id AS "mailboxId", count(s."sentAt")::int AS used, min(s."sentAt") AS oldest
    FROM unnest(${mailboxIds}::uuid[]) m(id)
    LEFT JOIN LATERAL (
      SELECT "sentAt" FROM recent_sends
      WHERE "accountId" = ${accountId}::uuid AND "sentAt" > ${later(now, -ms)}
        AND (m.id IS NULL OR "mailboxId" = m.id)
      ORDER BY "sentAt" DESC LIMIT ${limit}
    ) s ON true
    GROUP BY m.id`;
  return rows.map(({ mailboxId, used, oldest }) => {
    return { mailboxId, period, limit, used, resetAt: later(oldest ?? now, ms) };
  });
}

function overLimit({ mailboxId, period, limit, resetAt }: Meter): RefusedError {
  const isQuota = period === 'a day' || period === 'a month';
  return new RefusedError(
    { kind: 'rate-limited', limit, resetAt, isQuota },
    `This ${mailboxId ? 'mailbox' : 'account'} has reached its limit of ${limit} sends ${period}: try again at ${resetAt.toISOString()}${isQuota ? ', or upgrade' : ''}`,
  );
}
