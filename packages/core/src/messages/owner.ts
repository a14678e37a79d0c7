// For routes that name a message or a thread without its mailbox.
import type { Mailbox } from '@mailstead/db';
import type { Caller } from '../caller.ts';
import type { Core } from '../core.ts';
import { notFound } from '../errors.ts';
import { admit, type OpenMailbox } from '../mailboxes/open.ts';
import { findMailboxOf } from './visible.ts';

export async function openMailboxOfMessage(
  { db }: Core,
  caller: Caller,
  messageId: string,
): Promise<OpenMailbox> {
  return admitOwner(caller, 'message', await findMailboxOf(db, messageId));
}

export async function openMailboxOfThread(
  { db }: Core,
  caller: Caller,
  threadId: string,
): Promise<OpenMailbox> {
  const thread = await db.thread.findUnique({ where: { id: threadId }, select: { mailbox: true } });
  return admitOwner(caller, 'thread', thread?.mailbox ?? null);
}

/** Another account's id gets the same answer as one that does not exist. */
function admitOwner(
  caller: Caller,
  resource: 'message' | 'thread',
  mailbox: Mailbox | null,
): OpenMailbox {
  if (mailbox?.accountId !== caller.account.id) throw notFound(resource);
  return admit(caller, mailbox);
}
