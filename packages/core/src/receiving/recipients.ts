import { normalizeAddress } from '@mailstead/mime/parse';
import type { Core } from '../core.ts';
import type { Mailbox } from '../mailboxes/open.ts';
import { hasRoom } from '../plans/usage.ts';

export type RecipientVerdict =
  | { kind: 'accepted'; mailbox: Mailbox }
  /** `unknown` is in a domain of ours, and `foreign` is not. `paused` and `full` may pass. */
  | { kind: 'unknown' | 'foreign' | 'paused' | 'full' };

/** Decides on an envelope recipient, for SMTP and for mail between local mailboxes alike. */
export async function findRecipient(core: Core, given: string): Promise<RecipientVerdict> {
  const address = normalizeAddress(given)?.replace(/\+[^@]*(?=@)/, '');
  if (!address) return { kind: 'foreign' };

  const found = await core.db.mailbox.findUnique({
    where: { address },
    include: { account: true },
  });
  if (!found)
    return {
      kind: (await isLocalDomain(core, address.slice(address.lastIndexOf('@') + 1)))
        ? 'unknown'
        : 'foreign',
    };
  const { account, ...mailbox } = found;
  if (mailbox.status !== 'ACTIVE' || account.suspendedAt) return { kind: 'paused' };
  return hasRoom(core, account, 1) ? { kind: 'accepted', mailbox } : { kind: 'full' };
}

async function isLocalDomain({ db, settings }: Core, name: string): Promise<boolean> {
  return (
    name === settings.domain || (await db.domain.count({ where: { name, status: 'VERIFIED' } })) > 0
  );
}
