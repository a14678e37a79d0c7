// What the operator can do with any account.
import type { Account } from '@mailstead/db';
import type { Core } from '../core.ts';
import { invalid, notFound } from '../errors.ts';
import { currentAccount, withLedger } from '../ledger/ledger.ts';
import { decodeCursor, type Page, pageOf } from '../paging.ts';
import { changePlan } from '../plans/change.ts';
import { PLATFORM_PLAN, requirePlan } from '../plans/plans.ts';
import { hashPassword } from './passwords.ts';

export interface AccountChanges {
  plan?: string;
  billingPeriod?: 'monthly' | 'annual';
  suspended?: boolean;
  /** Why it is suspended, which its owner is told. */
  reason?: string | null;
  emailVerified?: boolean;
  password?: string;
}

export interface AccountQuery {
  email?: string;
  slug?: string;
  limit: number;
  cursor?: string;
}

const CUSTOMERS = { plan: { not: PLATFORM_PLAN } };

export async function getAccount(core: Core, id: string): Promise<Account> {
  const account = await core.db.account.findFirst({ where: { ...CUSTOMERS, id } });
  if (!account) throw notFound('account');
  return currentAccount(core, account);
}

/** Oldest first. */
export async function listAccounts(core: Core, query: AccountQuery): Promise<Page<Account>> {
  const { email, slug, limit, cursor } = query;
  const after = decodeCursor(cursor);
  const rows = await core.db.account.findMany({
    where: {
      ...{ ...CUSTOMERS, slug, email: email?.toLowerCase() },
      ...(after && {
        createdAt: { gte: after.time },
        OR: [{ createdAt: { gt: after.time } }, { id: { gt: after.id } }],
      }),
    },
    orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
    take: limit + 1,
  });
  const accounts = [];
  for (const row of rows) accounts.push(await currentAccount(core, row));
  return pageOf(accounts, limit, ({ createdAt, id }) => ({ time: createdAt, id }));
}

export async function updateAccount(
  core: Core,
  { id }: Account,
  changes: AccountChanges,
): Promise<Account> {
  const { plan, billingPeriod, emailVerified, password } = changes;
  if (plan !== undefined) requirePlan(core, plan);
  const passwordHash = password === undefined ? undefined : await hashPassword(password);

  await withLedger(core, [id], async (ledger) => {
    const suspension = suspensionAfter(ledger.account(id), changes, ledger.now);
    if (plan !== undefined) await changePlan(core, ledger, id, plan);
    await ledger.tx.account.update({
      where: { id },
      data: { billingPeriod, emailVerified, passwordHash, ...suspension },
    });
  });
  core.log.info({ accountId: id, plan, suspended: changes.suspended }, 'account changed');
  return getAccount(core, id);
}

function suspensionAfter(
  { suspendedAt, suspendedReason }: Account,
  { suspended = suspendedAt !== null, reason }: AccountChanges,
  now: Date,
): Pick<Account, 'suspendedAt' | 'suspendedReason'> {
  if (!suspended && !suspendedAt && reason) {
    throw invalid('reason: only a suspended account has one; send suspended: true', 'reason');
  }
  if (!suspended) return { suspendedAt: null, suspendedReason: null };
  return {
    suspendedAt: suspendedAt ?? now,
    suspendedReason: reason === undefined ? suspendedReason : reason,
  };
}
