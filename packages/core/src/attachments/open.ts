import type { Attachment, Direction } from '@mailstead/db';
import { type Caller, inScope, requireActive } from '../caller.ts';
import type { Core } from '../core.ts';
import { notFound } from '../errors.ts';
import { withheld } from '../messages/read.ts';

export interface OpenAttachment extends Attachment {
  /** Null for an upload that has not been sent. */
  mailboxId: string | null;
  /** An upload counts as outbound. */
  direction: Direction;
}

/** Checks ownership and scope. A scoped key reaches an attachment only through its message. */
export async function findAttachment(
  { db }: Core,
  caller: Caller,
  id: string,
): Promise<OpenAttachment & { isWithheld: boolean }> {
  requireActive(caller.account);
  const found = await db.attachment.findUnique({
    where: { id },
    include: { message: { select: { mailboxId: true, direction: true, withheld: true } } },
  });
  if (!found) throw notFound('attachment');
  const { message, ...attachment } = found;
  if (attachment.accountId !== caller.account.id) throw notFound('attachment', 'foreign');
  if (!(message ? inScope(caller, message.mailboxId) : caller.mailboxIds === null)) {
    throw notFound('attachment', 'out-of-scope');
  }
  return {
    ...attachment,
    mailboxId: message?.mailboxId ?? null,
    direction: message?.direction ?? 'OUTBOUND',
    isWithheld: message?.withheld ?? false,
  };
}

/** An attachment that the caller may read. Its bytes are `openBlob(core, attachment.blobKey)`. */
export async function openAttachment(
  core: Core,
  caller: Caller,
  id: string,
): Promise<OpenAttachment> {
  const { isWithheld, ...attachment } = await findAttachment(core, caller, id);
  if (isWithheld) throw withheld(caller, 'attachment', id);
  return attachment;
}
