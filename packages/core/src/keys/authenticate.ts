import type { Account, ApiKey } from '@mailstead/db';
import { MINUTE_MS } from '../calendar.ts';
import { type Caller, scopeOf } from '../caller.ts';
import type { Core } from '../core.ts';
import { RefusedError } from '../errors.ts';
import { sha256 } from '../hash.ts';
import { currentAccount } from '../ledger/ledger.ts';
import { sharedReads } from '../shared-reads.ts';

type KeyOfAccount = Account &
  Pick<ApiKey, 'hash' | 'mailboxIds' | 'lastUsedAt'> & { keyId: string };

const findKey = sharedReads(
  (db, hashes) => db.$queryRaw<KeyOfAccount[]>`
    SELECT a.*, k.id AS "keyId", k.hash, coalesce(k."mailboxIds", '{}') AS "mailboxIds", k."lastUsedAt"
    FROM api_keys k JOIN accounts a ON a.id = k."accountId"
    WHERE k.hash = ANY(${hashes}::text[]) AND k."revokedAt" IS NULL`,
  ({ hash }) => hash,
);

/** Succeeds for a suspended account too, which keeps a few powers. */
export async function authenticate(core: Core, key: string | undefined): Promise<Caller> {
  if (!key) {
    throw new RefusedError(
      { kind: 'unauthenticated' },
      'Send an API key as "Authorization: Bearer <key>"',
    );
  }
  const found = await findKey(core.db, sha256(key));
  if (!found) {
    throw new RefusedError({ kind: 'unauthenticated' }, 'The API key is unknown or revoked');
  }
  const { keyId, hash, mailboxIds, lastUsedAt, ...account } = found;
  await noteUse(core, keyId, lastUsedAt);
  return {
    account: await currentAccount(core, account),
    keyId,
    mailboxIds: scopeOf({ mailboxIds }),
  };
}

/** To the minute, so that reading mail is not a write each time. */
async function noteUse({ db }: Core, id: string, lastUsedAt: Date | null): Promise<void> {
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
