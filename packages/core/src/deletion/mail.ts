import type { Prisma } from '@mailstead/db';
import { findAttachment } from '../attachments/open.ts';
import type { Caller } from '../caller.ts';
import type { Core } from '../core.ts';
import { notFound } from '../errors.ts';
import type { Ledger } from '../ledger/ledger.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import { getThread } from '../threads/read.ts';
import { type Batch, inBatches, removeMessages } from './remove.ts';

/** A withheld message can go too. One that is still queued is not sent. */
export async function deleteMessage(core: Core, mailbox: OpenMailbox, id: string): Promise<void> {
  if ((await removeMessages(core, { mailbox, id })) === 0) throw notFound('message');
  core.log.info({ messageId: id }, 'message deleted');
}

/** Its withheld messages stay, and bring the thread back when they are released. */
export async function deleteThread(core: Core, mailbox: OpenMailbox, id: string): Promise<void> {
  const thread = await getThread(core, mailbox, id);
  await removeMessages(core, { mailbox, threadId: thread.id });
}

export async function deleteAttachment(core: Core, caller: Caller, id: string): Promise<void> {
  const { accountId } = await findAttachment(core, caller, id);
  const count = await inBatches(core, accountId, (ledger, limit) =>
    removeAttachmentBatch(ledger, { accountId, id }, limit),
  );
  if (count === 0) throw notFound('attachment');
}

export async function removeAttachmentBatch(
  ledger: Ledger,
  where: Prisma.AttachmentWhereInput & { accountId: string },
  limit: number,
): Promise<Batch> {
  const files = await ledger.tx.attachment.findMany({ where, take: limit });
  await ledger.tx.attachment.deleteMany({ where: { id: { in: files.map(({ id }) => id) } } });
  const account = ledger.account(where.accountId);
  for (const { sizeBytes } of files) account.storageUsedBytes -= BigInt(sizeBytes);
  return { count: files.length, blobKeys: files.map(({ blobKey }) => blobKey) };
}
