import type { Statements, Suppression, SuppressionReason } from '@mailstead/db';
import { normalizeAddress } from '@mailstead/mime/parse';
import { type Caller, requireFullAccess, requireVerified } from '../caller.ts';
import type { Core } from '../core.ts';
import { invalid, notFound, RefusedError } from '../errors.ts';

export type { Suppression };

export type RequireUnsuppressed = (recipients: string[]) => void;

/** For an address that bounced or complained. One that is already listed stays as it is. */
export async function suppress(
  tx: Statements,
  accountId: string,
  address: string,
  reason: SuppressionReason,
): Promise<void> {
  const email = normalizeAddress(address);
  if (!email) return;
  await tx.$executeRaw`
    INSERT INTO suppressions (id, "accountId", email, reason)
    VALUES (gen_random_uuid(), ${accountId}::uuid, ${email}, ${reason}::"SuppressionReason")
    ON CONFLICT DO NOTHING`;
}

/** Looks up many addresses at once, and returns the check for any of them. */
export async function readSuppressions(
  tx: Statements,
  accountId: string,
  addresses: string[],
): Promise<RequireUnsuppressed> {
  const listed = await tx.$queryRaw<Suppression[]>`
    SELECT * FROM suppressions WHERE "accountId" = ${accountId}::uuid AND email = ANY(${addresses}::text[])`;
  return (recipients) => {
    const entry = listed.find(({ email }) => recipients.includes(email));
    if (!entry) return;
    throw new RefusedError(
      { kind: 'suppressed', address: entry.email },
      `${entry.email} is suppressed (${entry.reason}), so nothing was sent: leave it out, or take it off the suppression list`,
    );
  };
}

/** Newest first. */
export async function listSuppressions({ db }: Core, caller: Caller): Promise<Suppression[]> {
  requireFullAccess(caller);
  return db.suppression.findMany({
    where: { accountId: caller.account.id },
    orderBy: [{ createdAt: 'desc' }, { id: 'desc' }],
  });
}

export async function addSuppression(
  { db }: Core,
  caller: Caller,
  given: Pick<Suppression, 'email' | 'reason'>,
): Promise<Suppression> {
  requireFullAccess(caller);
  requireVerified(caller.account);
  const email = normalizeAddress(given.email);
  if (!email) throw invalid('email: must be an email address', 'email');
  const [added] = await db.suppression.createManyAndReturn({
    data: { accountId: caller.account.id, email, reason: given.reason },
    skipDuplicates: true,
  });
  if (!added) throw new RefusedError({ kind: 'conflict' }, `${email} is already suppressed`);
  return added;
}

export async function removeSuppression({ db }: Core, caller: Caller, id: string): Promise<void> {
  requireFullAccess(caller);
  const { count } = await db.suppression.deleteMany({
    where: { id, accountId: caller.account.id },
  });
  if (count === 0) throw notFound('suppression');
}
