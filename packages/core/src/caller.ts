import type { Account, ApiKey } from '@mailstead/db';
import { RefusedError } from './errors.ts';

export type { Account };

/** Who is asking. */
export interface Caller {
  account: Account;
  /** Null for a console session that began with a password or a link. */
  keyId: string | null;
  /** Null for full access. */
  mailboxIds: string[] | null;
}

/** A key that names no mailbox, like a session without a key, has full access. */
export function scopeOf(key: Pick<ApiKey, 'mailboxIds'> | null | undefined): Caller['mailboxIds'] {
  return key?.mailboxIds.length ? key.mailboxIds : null;
}

export function inScope({ mailboxIds }: Pick<Caller, 'mailboxIds'>, mailboxId: string): boolean {
  return mailboxIds === null || mailboxIds.includes(mailboxId);
}

export function requireFullAccess(caller: Caller): void {
  if (caller.mailboxIds === null) return;
  throw new RefusedError(
    { kind: 'forbidden' },
    'This needs a full-access API key; yours is scoped to mailboxes',
  );
}

export function requireActive({ suspendedAt, suspendedReason }: Account): void {
  if (!suspendedAt) return;
  throw new RefusedError(
    { kind: 'suspended', reason: suspendedReason },
    'This account is suspended',
  );
}

export function requireVerified(account: Account): void {
  if (account.emailVerified) return;
  throw new RefusedError({ kind: 'forbidden' }, "Verify the account's email address first");
}
