import { isUniqueViolation, type Mailbox, type Prisma, type Tx } from '@mailstead/db';
import { RefusedError } from '../errors.ts';

/** Whoever holds one of these on the platform's domain can speak for the platform. */
const ROLE_NAMES = new Set([
  // RFC 2142 §4 and §5.
  ...['abuse', 'hostmaster', 'noc', 'postmaster', 'security', 'webmaster', 'www'],
  // With three of those, the addresses that can order a certificate for the domain.
  ...['admin', 'administrator'],
  // What mail systems send from and report to.
  ...['bounce', 'bounces', 'dmarc', 'mailer-daemon', 'no-reply', 'noreply', 'root'],
]);

export function isRoleName(localPart: string): boolean {
  return ROLE_NAMES.has(localPart);
}

/** Whether a new account could have this address. */
export async function isUnclaimed(db: Tx, address: string): Promise<boolean> {
  const where = { address };
  return !(await db.mailbox.count({ where })) && !(await db.retiredAddress.count({ where }));
}

/** Inserts a mailbox, unless its address is reserved, in use, or was another account's. */
export async function claimAddress(tx: Tx, data: Prisma.MailboxCreateManyInput): Promise<Mailbox> {
  const { address, accountId, domainId } = data;
  if (!domainId && isRoleName(address.slice(0, address.lastIndexOf('@')))) {
    throw new RefusedError({ kind: 'conflict' }, `${address} is reserved: choose another`);
  }
  const taken = new RefusedError({ kind: 'conflict' }, `${address} is taken`);
  const mailbox = await tx.mailbox.create({ data }).catch((error: unknown) => {
    throw isUniqueViolation(error) ? taken : error;
  });
  // Asked after the insert, which waits for a deletion of this address that is under way.
  if (await tx.retiredAddress.count({ where: { address, accountId: { not: accountId } } })) {
    throw taken;
  }
  return mailbox;
}

/**
 * Keeps a deleted address, and the password resets that may still come to it, from other accounts.
 * An address on a custom domain goes with the domain instead, to whoever proves to own that.
 */
export async function retireAddress(tx: Tx, mailbox: Mailbox): Promise<void> {
  const { address, accountId, domainId } = mailbox;
  if (domainId) return;
  await tx.retiredAddress.createMany({ data: { address, accountId }, skipDuplicates: true });
}
