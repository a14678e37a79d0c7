import type { ApiKey, Prisma, Tx } from '@mailstead/db';
import { type Caller, requireFullAccess } from '../caller.ts';
import type { Core } from '../core.ts';
import { invalid, notFound, RefusedError } from '../errors.ts';
import { withLedger } from '../ledger/ledger.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import { generateKey, keyColumns } from './keys.ts';

export interface NewKey {
  name?: string | null;
  /** None means full access. */
  mailboxIds?: string[];
}

/** The only time that the key itself is known. */
export interface IssuedKey extends ApiKey {
  key: string;
}

const activeFullAccess = (accountId: string): Prisma.ApiKeyWhereInput => ({
  accountId,
  revokedAt: null,
  mailboxIds: { isEmpty: true },
});

export async function issueKey(tx: Tx, accountId: string, fields: NewKey): Promise<IssuedKey> {
  const key = generateKey();
  const { name, mailboxIds = [] } = fields;
  const data = { ...keyColumns(key), accountId, name: name || null, mailboxIds };
  return { ...(await tx.apiKey.create({ data })), key };
}

export async function createKey(core: Core, caller: Caller, fields: NewKey): Promise<IssuedKey> {
  requireFullAccess(caller);
  const accountId = caller.account.id;
  const mailboxIds = [...new Set(fields.mailboxIds)];
  const limit = core.settings.accounts.maxKeys;

  return withLedger(core, [accountId], async ({ tx }) => {
    const owned = await tx.mailbox.count({ where: { accountId, id: { in: mailboxIds } } });
    if (owned < mailboxIds.length) throw notFound('mailbox');
    if ((await tx.apiKey.count({ where: { accountId, revokedAt: null } })) >= limit) {
      throw new RefusedError(
        { kind: 'unprocessable' },
        `An account may have ${limit} active API keys: revoke one first`,
      );
    }
    return issueKey(tx, accountId, { name: fields.name, mailboxIds });
  });
}

/** Oldest first, revoked ones included. */
export async function listKeys({ db }: Core, caller: Caller): Promise<ApiKey[]> {
  requireFullAccess(caller);
  return db.apiKey.findMany({
    where: { accountId: caller.account.id },
    orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
  });
}

/** The active keys that reach this mailbox and no other, oldest first. */
export async function listMailboxKeys({ db }: Core, mailbox: OpenMailbox): Promise<ApiKey[]> {
  requireFullAccess(mailbox.caller);
  return db.apiKey.findMany({
    where: { accountId: mailbox.accountId, revokedAt: null, mailboxIds: { equals: [mailbox.id] } },
    orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
  });
}

export async function revokeKey(core: Core, caller: Caller, id: string): Promise<void> {
  requireFullAccess(caller);
  const accountId = caller.account.id;

  // Under the lock, two keys cannot revoke each other and leave the account with none.
  await withLedger(core, [accountId], async (ledger) => {
    const { tx, now } = ledger;
    const key = await tx.apiKey.findFirst({ where: { id, accountId } });
    if (!key) throw notFound('API key');
    if (key.revokedAt) return;
    const isLast =
      key.mailboxIds.length === 0 &&
      (await tx.apiKey.count({ where: activeFullAccess(accountId) })) === 1;
    if (isLast && !ledger.account(accountId).suspendedAt) {
      throw invalid("This is the account's last full-access key: create another first");
    }
    await tx.apiKey.update({ where: { id }, data: { revokedAt: now } });
  });
}

/** For the operator, when an owner has lost their key. Scoped keys are left alone. */
export function replaceKey(
  core: Core,
  accountId: string,
  { keepOthers }: { keepOthers: boolean },
): Promise<IssuedKey & { revoked: number }> {
  return withLedger(core, [accountId], async (ledger) => {
    const { tx, now } = ledger;
    const { id } = ledger.account(accountId);
    const { count } = keepOthers
      ? { count: 0 }
      : await tx.apiKey.updateMany({ where: activeFullAccess(id), data: { revokedAt: now } });
    return { ...(await issueKey(tx, id, { name: 'replacement' })), revoked: count };
  });
}
