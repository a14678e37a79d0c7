import type { Mailbox } from '@mailstead/db';
import { normalizeAddress } from '@mailstead/mime/parse';
import { type Caller, inScope, requireActive } from '../caller.ts';
import type { Core } from '../core.ts';
import { notFound } from '../errors.ts';
import { sharedReads } from '../shared-reads.ts';

export type { Mailbox };

const OPENED = Symbol('opened');

/**
 * A mailbox that its caller may use. Only this file can make one, and everything inside a mailbox
 * is reached through one, so no route can skip the ownership and scope checks.
 */
export interface OpenMailbox extends Mailbox {
  readonly [OPENED]: true;
  caller: Caller;
}

export function admit(caller: Caller, mailbox: Mailbox | null): OpenMailbox {
  requireActive(caller.account);
  if (!mailbox) throw notFound('mailbox');
  if (mailbox.accountId !== caller.account.id) throw notFound('mailbox', 'foreign');
  if (!inScope(caller, mailbox.id)) throw notFound('mailbox', 'out-of-scope');
  return { ...mailbox, caller, [OPENED]: true };
}

const findById = sharedReads(
  (db, ids) => db.$queryRaw<Mailbox[]>`SELECT * FROM mailboxes WHERE id = ANY(${ids}::uuid[])`,
  ({ id }) => id,
);

const findByAddress = sharedReads(
  (db, addresses) =>
    db.$queryRaw<Mailbox[]>`SELECT * FROM mailboxes WHERE address = ANY(${addresses}::text[])`,
  ({ address }) => address,
);

export async function openMailbox({ db }: Core, caller: Caller, id: string): Promise<OpenMailbox> {
  return admit(caller, await findById(db, id.toLowerCase()));
}

export async function openMailboxAt(
  { db }: Core,
  caller: Caller,
  given: string,
): Promise<OpenMailbox> {
  const address = normalizeAddress(given);
  return admit(caller, address ? await findByAddress(db, address) : null);
}

/** Those in the caller's scope, oldest first. */
export async function listMailboxes({ db }: Core, caller: Caller): Promise<OpenMailbox[]> {
  const mailboxes = await db.mailbox.findMany({
    where: {
      accountId: caller.account.id,
      ...(caller.mailboxIds && { id: { in: caller.mailboxIds } }),
    },
    orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
  });
  return mailboxes.map((mailbox) => admit(caller, mailbox));
}
