import type { Account, Pipeline, Statements, Tx } from '@mailstead/db';
import type { EventDetail, EventType } from '@mailstead/events';
import { startOfMonth } from '../calendar.ts';
import type { Core } from '../core.ts';
import { notFound } from '../errors.ts';
import { releaseWithheld } from '../messages/release.ts';
import { type Entries, type UsageCounts, writeEntries } from './entries.ts';

export interface NewEvent {
  type: EventType;
  mailboxId: string;
  messageId: string;
  detail?: EventDetail;
}

/**
 * A transaction that holds the row lock of each account it touches. That one lock is what makes
 * quotas exact, threads consistent and event numbers gapless, across any number of processes.
 */
export interface Ledger<Client extends Statements = Tx> {
  tx: Client;
  now: Date;
  /** The locked row. Changes to its counters and its clock are saved at the commit. */
  account(id: string): Account;
  /** Appends to the account's event log, and to each webhook that wants the event. */
  record(accountId: string, event: NewEvent): void;
  /** Adds one to a mailbox's count for today. */
  count(mailboxId: string, what: keyof UsageCounts): void;
  /** For news and jobs, which must not run ahead of the rows that they point at. */
  afterCommit(step: () => void): void;
}

/** The topic on which an account's newest event number is published. */
export function eventTopic(accountId: string): string {
  return `account:${accountId}`;
}

export function withLedger<T>(
  core: Core,
  accountIds: string[],
  work: (ledger: Ledger) => Promise<T>,
): Promise<T> {
  return runLedger<Tx, T>(core, core.db, accountIds, work);
}

/** The same at less cost, for work that is all SQL and that refuses nothing by throwing. */
export function withDirectLedger<T>(
  core: Core,
  accountIds: string[],
  work: (ledger: Ledger<Statements>) => Promise<T>,
): Promise<T> {
  return runLedger<Pipeline, T>(core, core.db.direct, accountIds, work);
}

async function runLedger<Client extends Statements & Partial<Pipeline>, T>(
  core: Core,
  db: { $transaction(work: (tx: Client) => Promise<T>): Promise<T> },
  accountIds: string[],
  work: (ledger: Ledger<Client>) => Promise<T>,
): Promise<T> {
  const steps: (() => void)[] = [];
  const result = await db.$transaction(async (tx) => {
    // Locking in one order keeps two transactions from waiting for each other.
    const accounts = await tx.$queryRaw<Account[]>`
      SELECT * FROM accounts WHERE id = ANY(${accountIds}::uuid[]) ORDER BY id FOR NO KEY UPDATE`;
    const entries: Entries = { now: new Date(), accounts, events: [], usage: new Map() };
    const ledger = openLedger(tx, entries, steps);
    for (const account of accounts) await turnMonth(ledger, account);

    const value = await work(ledger);
    // In a pipeline, the commit leaves with the last statement, and fails if that does.
    const [deliveries] = await Promise.all([writeEntries(tx, entries), tx.$commit?.()]);
    steps.push(() => {
      const newest = new Map(entries.events.map((event) => [event.accountId, event.sequence]));
      for (const [accountId, sequence] of newest)
        core.bus.news.publish(eventTopic(accountId), sequence);
      void core.bus.queues.add('webhook', deliveries);
      for (const { type } of entries.events) core.metrics.events.inc({ type });
    });
    return value;
  });
  for (const step of steps) step();
  return result;
}

function openLedger<Client extends Statements>(
  tx: Client,
  { now, accounts, events, usage }: Entries,
  steps: (() => void)[],
): Ledger<Client> {
  const account = (id: string): Account => {
    const locked = accounts.find((candidate) => candidate.id === id);
    if (!locked) throw notFound('account');
    return locked;
  };
  return {
    tx,
    now,
    account,
    record(accountId, { detail = {}, ...event }) {
      const sequence = Number(++account(accountId).eventSequence);
      events.push({ accountId, sequence, detail, createdAt: now, ...event });
    },
    count(mailboxId, what) {
      const counts = usage.get(mailboxId) ?? { sent: 0, received: 0, bounced: 0 };
      counts[what]++;
      usage.set(mailboxId, counts);
    },
    afterCommit: (step) => void steps.push(step),
  };
}

/** The month turns at an account's next use, so no process needs to be running at midnight. */
async function turnMonth({ tx, now }: Ledger<Statements>, account: Account): Promise<void> {
  if (now < account.inboundResetAt) return;
  account.inboundCount = 0;
  account.inboundResetAt = startOfMonth(now, 1);
  await releaseWithheld(tx, account);
}

/** The account as it stands now, with its month turned if that is due. */
export async function currentAccount(core: Core, account: Account): Promise<Account> {
  if (new Date() < account.inboundResetAt) return account;
  return withLedger(core, [account.id], (ledger) => Promise.resolve(ledger.account(account.id)));
}
