import { z } from 'zod';
import { type Caller, scopeOf } from '../caller.ts';
import type { Core } from '../core.ts';
import { RefusedError } from '../errors.ts';

const PURPOSE = 'stream';
const claims = z.object({ sub: z.guid(), key: z.guid().nullable() });

/** A JWT that opens streams as the caller, and does nothing else, so it may stand in a URL. */
export function issueStreamToken(
  { secrets, settings }: Core,
  { account, keyId }: Caller,
): { token: string; expiresAt: Date } {
  const lifetimeMs = settings.streams.tokenLifetimeMs;
  // A JWT counts in whole seconds.
  const expiresAt = new Date((Math.floor(Date.now() / 1000) + Math.ceil(lifetimeMs / 1000)) * 1000);
  const token = secrets.signToken(PURPOSE, { sub: account.id, key: keyId }, lifetimeMs);
  return { token, expiresAt };
}

export function looksLikeToken(credential: string): boolean {
  return /^eyJ[\w-]*\.[\w-]+\.[\w-]*$/.test(credential);
}

/** The scope is read from the key and not from the token, which therefore dies with the key. */
export async function authenticateToken({ db, secrets }: Core, token: string): Promise<Caller> {
  const given = secrets.readToken(PURPOSE, token, claims);
  const found =
    given &&
    (await db.account.findUnique({
      where: { id: given.sub },
      include: { keys: { where: { id: { in: given.key ? [given.key] : [] }, revokedAt: null } } },
    }));
  if (!found || (given.key && found.keys.length === 0)) {
    throw new RefusedError(
      { kind: 'unauthenticated' },
      'The stream token is invalid or expired, or its key is revoked; get one from POST /v1/events/token',
    );
  }
  const { keys, ...account } = found;
  return { account, keyId: given.key, mailboxIds: scopeOf(keys[0]) };
}
