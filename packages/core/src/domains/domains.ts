import type { Account, Domain, Tx } from '@mailstead/db';
import { type Caller, requireFullAccess, requireVerified } from '../caller.ts';
import { normalizeDomain } from '../contact-rules/enforce.ts';
import type { Core } from '../core.ts';
import { invalid, notFound, RefusedError } from '../errors.ts';
import { withLedger } from '../ledger/ledger.ts';
import { planOf } from '../plans/plans.ts';
import { newDkimKey } from './new-key.ts';

export type { Domain };

/** Short enough for the name of the DKIM record to fit in the 253 characters of DNS. */
const DOMAIN_NAME = /^(?=.{1,230}$)(?:[a-z\d](?:[a-z\d-]*[a-z\d])?\.)+(?:[a-z]{2,}|xn--[a-z\d-]+)$/;

/** Oldest first. */
export async function listDomains({ db }: Core, caller: Caller): Promise<Domain[]> {
  requireFullAccess(caller);
  return db.domain.findMany({
    where: { accountId: caller.account.id },
    orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
  });
}

export async function getDomain({ db }: Core, caller: Caller, id: string): Promise<Domain> {
  requireFullAccess(caller);
  const domain = await db.domain.findFirst({ where: { id, accountId: caller.account.id } });
  if (!domain) throw notFound('domain');
  return domain;
}

/** Until it is verified, a claim gives nothing, and keeps nobody else from making one. */
export async function addDomain(core: Core, caller: Caller, given: string): Promise<Domain> {
  requireFullAccess(caller);
  requireVerified(caller.account);
  const name = normalizeDomain(given.trim());
  if (!name || !DOMAIN_NAME.test(name))
    throw invalid('domain: must be a domain name such as example.com', 'domain');

  // A key is slow to make: too slow to hold the lock for, or to spend on a refusal.
  await requireClaimable(core, core.db, caller.account, name);
  const key = await newDkimKey(core.secrets);
  const accountId = caller.account.id;
  return withLedger(core, [accountId], async (ledger) => {
    await requireClaimable(core, ledger.tx, ledger.account(accountId), name);
    return ledger.tx.domain.create({ data: { accountId, name, ...key } });
  });
}

async function requireClaimable(core: Core, tx: Tx, account: Account, name: string): Promise<void> {
  const accountId = account.id;
  const where = { name, OR: [{ accountId }, { status: 'VERIFIED' as const }] };
  if (name === core.settings.domain || (await tx.domain.count({ where })) > 0)
    throw new RefusedError({ kind: 'conflict' }, `${name} is already registered`);

  const limit = planOf(core, account).domains;
  if (limit === null || (await tx.domain.count({ where: { accountId } })) < limit) return;
  throw new RefusedError(
    { kind: 'plan-limit' },
    limit === 0
      ? 'The plan has no custom domains: upgrade to add one'
      : `The plan's limit of custom domains is ${limit}: delete one, or upgrade`,
  );
}

/** Never takes mail with it: a domain that has mailboxes stays. */
export async function deleteDomain(core: Core, caller: Caller, id: string): Promise<void> {
  const { name } = await getDomain(core, caller, id);
  await withLedger(core, [caller.account.id], async ({ tx }) => {
    if ((await tx.mailbox.count({ where: { accountId: caller.account.id, domainId: id } })) > 0)
      throw new RefusedError(
        { kind: 'conflict' },
        `${name} still has mailboxes: delete them first`,
      );
    await tx.domain.deleteMany({ where: { id } });
  });
}
