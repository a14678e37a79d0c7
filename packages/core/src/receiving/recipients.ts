import type { Account, Domain } from '@mailstead/db';
import { normalizeAddress } from '@mailstead/mime/parse';
import type { Core } from '../core.ts';
import { resolveReturnPath, type ReturnPath } from '../delivery/return-path.ts';
import type { Mailbox } from '../mailboxes/open.ts';
import { PLATFORM_PLAN } from '../plans/plans.ts';
import { hasRoom } from '../plans/usage.ts';
import { sharedReads } from '../shared-reads.ts';
import { withinStoreTimeout } from './limits.ts';

export type RecipientVerdict =
  | { kind: 'accepted'; mailbox: Mailbox }
  /** `unknown` is in a domain of ours, and `foreign` is not. `paused` and `full` may pass. */
  | { kind: 'unknown' | 'foreign' | 'paused' | 'full' };

/** A mailbox, with what its account says about taking mail. */
type Owned = Mailbox & Pick<Account, 'plan' | 'storageUsedBytes'> & { isSuspended: boolean };

/** RFC 5321 §4.5.1 and RFC 2142 §4: every domain that takes mail answers to these. */
const ROLES = ['postmaster', 'abuse'];

const mailboxAt = sharedReads(
  (db, addresses) => db.$queryRaw<Owned[]>`
    SELECT b.*, a.plan, a."storageUsedBytes", a."suspendedAt" IS NOT NULL AS "isSuspended"
    FROM mailboxes b JOIN accounts a ON a.id = b."accountId"
    WHERE b.address = ANY(${addresses}::text[])`,
  ({ address }) => address,
);

const verifiedDomain = sharedReads(
  (db, names) => db.$queryRaw<Pick<Domain, 'name' | 'accountId'>[]>`
    SELECT name, "accountId" FROM domains WHERE name = ANY(${names}::text[]) AND status = 'VERIFIED'`,
  ({ name }) => name,
);

export type SmtpVerdict = RecipientVerdict | { kind: 'return-path'; path: ReturnPath };

/** As `findRecipient`, but a bounce address is taken even when its mailbox is paused or full. */
export function findSmtpRecipient(core: Core, given: string): Promise<SmtpVerdict> {
  const verdict = resolveReturnPath(core, given).then<SmtpVerdict>((path) =>
    path ? { kind: 'return-path', path } : findRecipient(core, given),
  );
  return withinStoreTimeout(core, verdict);
}

/** Decides on an envelope recipient, for SMTP and for mail between local mailboxes alike. */
export async function findRecipient(core: Core, given: string): Promise<RecipientVerdict> {
  const normalized = normalizeAddress(given);
  if (!normalized) return { kind: 'foreign' };
  const address = normalized.replace(/\+[^@]*(?=@)/, '');
  const found = await mailboxAt(core.db, address);
  if (found) return verdictOn(core, found);

  const at = address.lastIndexOf('@');
  const [localPart, name] = [address.slice(0, at), address.slice(at + 1)];
  const domain = await localDomain(core, name);
  if (!domain) return { kind: 'foreign' };
  const keeper = ROLES.includes(localPart) && (await postmasterOf(core, domain.accountId));
  return keeper ? verdictOn(core, keeper) : { kind: 'unknown' };
}

function verdictOn(core: Core, owned: Owned): RecipientVerdict {
  const { plan, storageUsedBytes, isSuspended, ...mailbox } = owned;
  // The platform's no-reply mailbox has no reader and no quota.
  if (plan === PLATFORM_PLAN) return { kind: 'unknown' };
  if (mailbox.status !== 'ACTIVE' || isSuspended) return { kind: 'paused' };
  return hasRoom(core, owned, 1) ? { kind: 'accepted', mailbox } : { kind: 'full' };
}

/** `accountId` is null for the platform's own names. */
async function localDomain(
  { db, settings }: Core,
  name: string,
): Promise<{ accountId: string | null } | null> {
  if (name === settings.domain || name === settings.hostname) return { accountId: null };
  return verifiedDomain(db, name);
}

/** The oldest mailbox of the domain's owner, an active one if there is one. */
async function postmasterOf(core: Core, ownerId: string | null): Promise<Owned | null> {
  const { db, settings } = core;
  const chosen = normalizeAddress(settings.receiving.postmaster ?? '');
  if (!ownerId && chosen) return mailboxAt(db, chosen);
  const accountId = ownerId ?? (await db.installation.findFirstOrThrow()).firstAccountId;
  const oldest = await db.mailbox.findFirst({
    where: { accountId },
    orderBy: [{ status: 'asc' }, { createdAt: 'asc' }],
  });
  return oldest && mailboxAt(db, oldest.address);
}
