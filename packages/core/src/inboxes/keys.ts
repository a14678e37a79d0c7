// An inbox key is an API key that is scoped to one mailbox.
import type { Core } from '../core.ts';
import { notFound, RefusedError } from '../errors.ts';
import { createKey, type IssuedKey, listMailboxKeys, revokeKey } from '../keys/manage.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';

const MAX_INBOX_KEYS = 20;

export async function createInboxKey(
  core: Core,
  mailbox: OpenMailbox,
  name: string | null | undefined,
): Promise<IssuedKey> {
  if ((await listMailboxKeys(core, mailbox)).length >= MAX_INBOX_KEYS) {
    throw new RefusedError(
      { kind: 'unprocessable' },
      `An inbox may have ${MAX_INBOX_KEYS} active API keys: revoke one first`,
    );
  }
  return createKey(core, mailbox.caller, { name, mailboxIds: [mailbox.id] });
}

export async function revokeInboxKey(core: Core, mailbox: OpenMailbox, id: string): Promise<void> {
  const keys = await listMailboxKeys(core, mailbox);
  if (!keys.some((key) => key.id === id)) throw notFound('API key');
  await revokeKey(core, mailbox.caller, id);
}
