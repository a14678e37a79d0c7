// An identity is a mailbox that is known by a short name, its handle.
import { type Caller, requireFullAccess } from '../caller.ts';
import { normalizeDomain } from '../contact-rules/enforce.ts';
import type { Core } from '../core.ts';
import { invalid, RefusedError } from '../errors.ts';
import { createMailbox } from '../mailboxes/create.ts';
import { admit, type Mailbox, type OpenMailbox, openMailboxAt } from '../mailboxes/open.ts';

export interface NewIdentity {
  handle: string;
  /** Default: the handle. */
  localPart?: string | null;
  /** Default: the platform's. */
  domain?: string | null;
  displayName?: string | null;
  description?: string | null;
}

export function handleOf({ handle, address }: Mailbox): string {
  return handle ?? address.slice(0, address.lastIndexOf('@'));
}

/** Takes a handle, with or without a leading "@", or a whole address. */
export async function openIdentity(
  core: Core,
  caller: Caller,
  given: string,
): Promise<OpenMailbox> {
  if (given.lastIndexOf('@') > 0) return openMailboxAt(core, caller, given);
  return admit(caller, await findByHandle(core, caller, given.replace(/^@/, '').toLowerCase()));
}

/** Of mailboxes with one local part in several domains, the oldest has the handle. */
async function findByHandle({ db }: Core, caller: Caller, handle: string): Promise<Mailbox | null> {
  const candidates = await db.mailbox.findMany({
    where: {
      accountId: caller.account.id,
      OR: [{ handle }, { address: { startsWith: `${handle.replace(/[\\%_]/g, '\\$&')}@` } }],
    },
    orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
  });
  return candidates.find((mailbox) => handleOf(mailbox) === handle) ?? null;
}

export async function createIdentity(
  core: Core,
  caller: Caller,
  { handle: given, localPart, domain, ...labels }: NewIdentity,
): Promise<OpenMailbox> {
  requireFullAccess(caller);
  const handle = given.toLowerCase();
  if (await findByHandle(core, caller, handle))
    throw new RefusedError({ kind: 'conflict' }, `The handle ${handle} is taken: choose another`);
  const domainId = domain ? await domainIdOf(core, caller, domain) : null;
  const mailbox = { ...labels, handle, localPart: localPart ?? handle, domainId };
  return createMailbox(core, caller, mailbox);
}

async function domainIdOf(
  { db, settings }: Core,
  caller: Caller,
  given: string,
): Promise<string | null> {
  const name = normalizeDomain(given) ?? '';
  if (name === settings.domain) return null;
  const domain = await db.domain.findFirst({ where: { accountId: caller.account.id, name } });
  if (!domain) throw invalid('This account has no such domain: add and verify it first', 'domain');
  return domain.id;
}

/** Null for a key without a name, and for a session without a key. */
export async function keyNameOf({ db }: Core, { keyId }: Caller): Promise<string | null> {
  const key = keyId ? await db.apiKey.findUnique({ where: { id: keyId } }) : null;
  return key?.name ?? null;
}
