import type { ApiKey } from '@mailstead/db';
import { MINUTE_MS } from '../calendar.ts';
import type { Caller } from '../caller.ts';
import type { Core } from '../core.ts';
import { RefusedError } from '../errors.ts';
import { sha256 } from '../hash.ts';
import { currentAccount } from '../ledger/ledger.ts';

/** Succeeds for a suspended account too, which keeps a few powers. */
export async function authenticate(core: Core, key: string | undefined): Promise<Caller> {
  if (!key) {
    throw new RefusedError(
      { kind: 'unauthenticated' },
      'Send an API key as "Authorization: Bearer <key>"',
    );
  }
  const found = await core.db.apiKey.findUnique({
    where: { hash: sha256(key) },
    include: { account: true },
  });
  if (!found || found.revokedAt) {
    throw new RefusedError({ kind: 'unauthenticated' }, 'The API key is unknown or revoked');
  }
  await noteUse(core, found);
  return {
    account: await currentAccount(core, found.account),
    keyId: found.id,
    mailboxIds: found.mailboxIds.length > 0 ? found.mailboxIds : null,
  };
}

/** To the minute, so that reading mail is not a write each time. */
async function noteUse({ db }: Core, { id, lastUsedAt }: ApiKey): Promise<void> {
  if (lastUsedAt && Date.now() - lastUsedAt.getTime() < MINUTE_MS) return;
  await db.apiKey.updateMany({ where: { id }, data: { lastUsedAt: new Date() } });
}

/** The admin key is the operator's, and never an account's. */
export function authenticateAdmin({ settings: { adminKey } }: Core, key: string | undefined): void {
  // Comparing hashes takes a time that says nothing about the key.
  if (adminKey && key && sha256(key) === sha256(adminKey)) return;
  throw new RefusedError(
    { kind: 'unauthenticated' },
    'This route needs the admin key, MAILSTEAD_ADMIN_KEY',
  );
}
