import type { Folder, Thread, Tx } from '@mailstead/db';
import type { Core } from '../core.ts';
import { withLedger } from '../ledger/ledger.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import { findSummaries } from '../messages/visible.ts';
import { getThread } from './read.ts';
import { unblockThread } from './unblock.ts';

export interface ThreadChanges {
  /** Only a contact rule puts mail in `blocked`. Moving a thread out of it lets its mail be listed. */
  folder?: Exclude<Folder, 'blocked'>;
  /** True marks every message read. False marks the newest one unread, unless one already is. */
  isRead?: boolean;
}

export function updateThread(
  core: Core,
  mailbox: OpenMailbox,
  id: string,
  { folder, isRead }: ThreadChanges,
): Promise<Thread> {
  return withLedger(core, [mailbox.accountId], async ({ tx }) => {
    const thread = await getThread({ db: tx }, mailbox, id);
    if (folder && thread.folder === 'blocked') await unblockThread(tx, mailbox, thread.id);
    const unreadCount = isRead === undefined ? undefined : await markThread(tx, thread, isRead);
    return tx.thread.update({ where: { id: thread.id }, data: { folder, unreadCount } });
  });
}

/** Returns how many messages are unread now. Withheld mail stays unread, since nobody has seen it. */
async function markThread(tx: Tx, thread: Thread, isRead: boolean): Promise<number> {
  const visible = { threadId: thread.id, withheld: false };
  if (isRead) {
    await tx.message.updateMany({ where: { ...visible, isRead: false }, data: { isRead } });
    return 0;
  }
  if (thread.unreadCount > 0) return thread.unreadCount;

  const [newest] = await findSummaries(tx, {
    where: visible,
    // INBOUND sorts first, so our own reply is picked only where nothing came in.
    orderBy: [{ direction: 'asc' }, { createdAt: 'desc' }, { id: 'desc' }],
    take: 1,
  });
  if (!newest) return 0;
  await tx.message.updateMany({ where: { id: newest.id }, data: { isRead } });
  return 1;
}
