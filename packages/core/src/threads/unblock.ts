import type { Tx } from '@mailstead/db';
import { requireFullAccess } from '../caller.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import { findSummaries } from '../messages/visible.ts';
import { threadKeysOf } from './keys.ts';
import { participantsOf } from './summary.ts';

/**
 * Makes a blocked thread's mail ordinary. The thread gets new keys, since its old ones would lead
 * more blocked mail into it, and no other. The caller holds the account's lock.
 */
export async function unblockThread(tx: Tx, mailbox: OpenMailbox, threadId: string): Promise<void> {
  // A scoped key may not undo the limits that its owner set.
  requireFullAccess(mailbox.caller);
  await tx.message.updateMany({ where: { threadId, blocked: true }, data: { blocked: false } });
  await tx.threadKey.deleteMany({ where: { threadId } });

  const messages = await findSummaries(tx, { where: { threadId } });
  const keys = messages.flatMap((message) => {
    const participants = participantsOf(message, mailbox.address);
    const { own, subjects, subjectHash } = threadKeysOf({ ...message, mailbox, participants });
    const row = { threadId, seenAt: message.createdAt };
    return [{ ...row, key: own.plain, subjectHash }, ...subjects.map((key) => ({ ...row, key }))];
  });
  await tx.threadKey.createMany({ data: keys, skipDuplicates: true });
}
