import { normalizeAddress } from '@mailstead/mime/parse';
import { MINUTE_MS } from '../calendar.ts';
import type { Caller } from '../caller.ts';
import type { Core } from '../core.ts';
import { RefusedError } from '../errors.ts';
import { currentAccount } from '../ledger/ledger.ts';
import { passwordMatches } from './passwords.ts';
import { networkOf, throttle } from './throttle.ts';

/** Signs an owner in by password. Like a key, it works for a suspended account too. */
export async function verifyPassword(
  core: Core,
  given: { email: string; password: string },
  ip: string | undefined,
): Promise<Caller> {
  const email = normalizeAddress(given.email) ?? '';
  const rule = {
    name: 'sign-in',
    limit: core.settings.accounts.signInAttempts,
    windowMs: 15 * MINUTE_MS,
    unit: 'sign-in attempts in 15 minutes',
  };
  await throttle(core, rule, networkOf(ip));
  await throttle(core, { ...rule, name: 'sign-in-as' }, email);

  const account = await core.db.account.findUnique({ where: { email } });
  const matches = await passwordMatches(given.password, account?.passwordHash ?? null);
  if (!account || !matches) {
    throw new RefusedError({ kind: 'unauthenticated' }, 'The email address or password is wrong');
  }
  return { account: await currentAccount(core, account), keyId: null, mailboxIds: null };
}
