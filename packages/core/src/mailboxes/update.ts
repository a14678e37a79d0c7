import type { Account, Mailbox, Tx } from '@mailstead/db';
import { requireFullAccess } from '../caller.ts';
import type { Core } from '../core.ts';
import { notFound, RefusedError } from '../errors.ts';
import { withLedger } from '../ledger/ledger.ts';
import { planOf } from '../plans/plans.ts';
import { admit, type OpenMailbox } from './open.ts';

export interface MailboxChanges extends Partial<
  Pick<Mailbox, 'displayName' | 'description' | 'externalId' | 'filterMode'>
> {
  status?: 'ACTIVE' | 'PAUSED';
}

export async function updateMailbox(
  core: Core,
  { id, accountId, caller }: OpenMailbox,
  changes: MailboxChanges,
): Promise<OpenMailbox> {
  // Or a scoped key could lift the whitelist that confines it.
  if (changes.filterMode) requireFullAccess(caller);

  return withLedger(core, [accountId], async (ledger) => {
    const { tx } = ledger;
    const current = await tx.mailbox.findUnique({ where: { id } });
    if (!current) throw notFound('mailbox');
    if (current.status === 'SUSPENDED') {
      throw new RefusedError(
        { kind: 'forbidden' },
        'This mailbox is suspended, so it cannot be changed: contact support',
      );
    }
    if (changes.status === 'ACTIVE' && current.status !== 'ACTIVE') {
      await requireFreePlace(core, tx, ledger.account(accountId));
    }
    // A status that the owner chose is not undone by an upgrade.
    const data = { ...changes, ...(changes.status && { pausedByBilling: false }) };
    return admit(caller, await tx.mailbox.update({ where: { id }, data }));
  });
}

async function requireFreePlace(core: Core, tx: Tx, account: Account): Promise<void> {
  const limit = planOf(core, account).mailboxes;
  if (limit === null) return;
  const active = await tx.mailbox.count({ where: { accountId: account.id, status: 'ACTIVE' } });
  if (active < limit) return;
  throw new RefusedError(
    { kind: 'plan-limit' },
    `The plan allows ${limit} active mailboxes: pause another, or upgrade`,
  );
}
