import type { Core } from '../core.ts';
import { notFound } from '../errors.ts';
import { withLedger } from '../ledger/ledger.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import type { MessageSummary } from './message.ts';
import { getSummary } from './read.ts';
import { findSummaries } from './visible.ts';

/** A flag that is left out keeps its value. */
export type Flags = Partial<Pick<MessageSummary, 'isRead' | 'isStarred'>>;

export async function setFlags(
  core: Core,
  mailbox: OpenMailbox,
  id: string,
  flags: Flags,
): Promise<MessageSummary> {
  const seen = await getSummary(core, mailbox, id);
  const { isRead = seen.isRead, isStarred = seen.isStarred } = flags;
  if (isRead === seen.isRead && isStarred === seen.isStarred) return seen;

  return withLedger(core, [mailbox.accountId], async ({ tx, now }) => {
    // Read again under the lock: another request may have flagged it, or merged its thread.
    const [message] = await findSummaries(tx, { where: { id } });
    if (!message) throw notFound('message');
    const data = {
      isRead: flags.isRead ?? message.isRead,
      isStarred: flags.isStarred ?? message.isStarred,
      updatedAt: now,
    };
    await tx.message.updateMany({ where: { id }, data });
    if (data.isRead !== message.isRead) {
      await tx.thread.updateMany({
        where: { id: message.threadId },
        data: { unreadCount: { increment: data.isRead ? -1 : 1 } },
      });
    }
    return { ...message, ...data };
  });
}
