import type { Tx } from '@mailstead/db';
import type { Core } from '../core.ts';
import type { Ledger } from '../ledger/ledger.ts';
import { releaseWithheld } from '../messages/release.ts';
import { planOf } from './plans.ts';

/** Moves a locked account to a plan, and brings its mail and mailboxes into line with it. */
export async function changePlan(
  core: Core,
  ledger: Ledger,
  accountId: string,
  plan: string,
): Promise<void> {
  const { tx } = ledger;
  const account = ledger.account(accountId);
  const oldCap = planOf(core, account).monthlyInbound ?? Infinity;
  const limits = planOf(core, { plan });
  const newCap = limits.monthlyInbound ?? Infinity;

  await tx.account.update({ where: { id: accountId }, data: { plan } });
  // The second case is a cap that was raised in the plans file, under the same name.
  if (newCap > oldCap || newCap >= account.inboundCount) await releaseWithheld(tx, account);
  await fitMailboxes(tx, accountId, limits.mailboxes ?? Infinity);
}

/** Pauses the newest active mailboxes past the limit, or resumes the oldest that billing paused. */
async function fitMailboxes(tx: Tx, accountId: string, limit: number): Promise<void> {
  const mailboxes = await tx.mailbox.findMany({
    where: { accountId },
    orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
    select: { id: true, status: true, pausedByBilling: true },
  });
  const active = mailboxes.filter(({ status }) => status === 'ACTIVE');
  const waiting = mailboxes.filter((box) => box.status === 'PAUSED' && box.pausedByBilling);
  const room = limit - active.length;

  const pausing = room < 0;
  const changed = pausing ? active.slice(limit) : waiting.slice(0, room);
  await tx.mailbox.updateMany({
    where: { id: { in: changed.map(({ id }) => id) } },
    data: { status: pausing ? 'PAUSED' : 'ACTIVE', pausedByBilling: pausing },
  });
}
