import { randomBytes } from 'node:crypto';
import { later } from '../calendar.ts';
import { type Caller, scopeOf } from '../caller.ts';
import type { Core } from '../core.ts';
import { RefusedError } from '../errors.ts';
import { sha256 } from '../hash.ts';
import { currentAccount } from '../ledger/ledger.ts';

interface Holder {
  accountId: string;
  keyId: string | null;
}

async function issue(
  { db }: Core,
  holder: Holder,
  isLink: boolean,
  lifetimeMs: number,
): Promise<string> {
  const token = randomBytes(32).toString('base64url');
  await db.session.create({
    data: { ...holder, isLink, hash: sha256(token), expiresAt: later(new Date(), lifetimeMs) },
  });
  return token;
}

/** Returns the token for the browser's cookie. The session has the scope of the caller's key, and ends with it. */
export function startSession(core: Core, { account, keyId }: Caller): Promise<string> {
  return issue(core, { accountId: account.id, keyId }, false, core.settings.api.sessionLifetimeMs);
}

/** A URL of the console that signs in once. The token is in the fragment, which no server or proxy logs. */
export async function signInLink(core: Core, accountId: string): Promise<string> {
  const token = await issue(
    core,
    { accountId, keyId: null },
    true,
    core.settings.api.signInLinkLifetimeMs,
  );
  return `${core.settings.publicUrl}/#sign-in=${token}`;
}

async function callerOf(core: Core, token: string, isLink: boolean): Promise<Caller | null> {
  const session = await core.db.session.findUnique({
    where: { hash: sha256(token), isLink, expiresAt: { gt: new Date() } },
    include: { account: true, key: true },
  });
  if (!session || session.key?.revokedAt) return null;
  const { account, keyId, key } = session;
  return {
    account: await currentAccount(core, account),
    keyId,
    mailboxIds: scopeOf(key),
  };
}

export async function authenticateSession(core: Core, token: string): Promise<Caller> {
  const caller = await callerOf(core, token, false);
  if (!caller)
    throw new RefusedError({ kind: 'unauthenticated' }, 'The session has ended: sign in again');
  return caller;
}

export async function redeemSignInLink(core: Core, token: string): Promise<Caller> {
  const caller = await callerOf(core, token, true);
  // Of two requests with one link, only the one that deletes it gets in.
  if (caller && (await endSession(core, token))) return caller;
  throw new RefusedError(
    { kind: 'unauthenticated' },
    'This link is used or expired: sign in with an API key',
  );
}

/** False when there was no such session. */
export async function endSession({ db }: Core, token: string): Promise<boolean> {
  return (await db.session.deleteMany({ where: { hash: sha256(token) } })).count > 0;
}
