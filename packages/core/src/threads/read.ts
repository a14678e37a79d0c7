import type { Folder, Prisma, Thread, Tx } from '@mailstead/db';
import type { Core } from '../core.ts';
import { notFound } from '../errors.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import { decodeCursor, type Page, pageOf, type PageRequest } from '../paging.ts';

export type { Folder, Thread };

export const FOLDERS = ['archive', 'blocked', 'inbox', 'spam'] as const satisfies Folder[];

export interface ThreadFilter {
  /** Default: every folder but `blocked`. */
  folder?: Folder;
  isRead?: boolean;
}

function matching(mailbox: OpenMailbox, { folder, isRead }: ThreadFilter): Prisma.ThreadWhereInput {
  return {
    mailboxId: mailbox.id,
    messageCount: { gt: 0 },
    folder: folder ?? { not: 'blocked' },
    ...(isRead !== undefined && { unreadCount: isRead ? 0 : { gt: 0 } }),
  };
}

/** The latest activity first. A thread with no visible message is left out. */
export async function listThreads(
  { db }: Core,
  mailbox: OpenMailbox,
  { limit, offset, cursor, ...filter }: ThreadFilter & PageRequest,
): Promise<Page<Thread>> {
  const after = decodeCursor(cursor);
  const threads = await db.thread.findMany({
    where: {
      ...matching(mailbox, filter),
      ...(after && {
        lastMessageAt: { lte: after.time },
        OR: [{ lastMessageAt: { lt: after.time } }, { id: { lt: after.id } }],
      }),
    },
    orderBy: [{ lastMessageAt: 'desc' }, { id: 'desc' }],
    skip: offset,
    take: limit + 1,
  });
  return pageOf(threads, limit, ({ lastMessageAt, id }) => ({ time: lastMessageAt, id }));
}

export function countThreads(
  { db }: Core,
  mailbox: OpenMailbox,
  filter: ThreadFilter = {},
): Promise<number> {
  return db.thread.count({ where: matching(mailbox, filter) });
}

/** The folders that hold a thread, in alphabetical order. */
export async function listFolders({ db }: Core, mailbox: OpenMailbox): Promise<Folder[]> {
  const threads = await Promise.all(
    FOLDERS.map((folder) =>
      db.thread.findFirst({ where: matching(mailbox, { folder }), select: { folder: true } }),
    ),
  );
  return threads.flatMap((thread) => thread?.folder ?? []);
}

/** The id that a thread goes by now, which differs once it has been merged into another. */
export async function currentThreadId(
  { db }: Core,
  mailbox: OpenMailbox,
  id: string,
): Promise<string> {
  const thread = await db.thread.findFirst({
    where: { id, mailboxId: mailbox.id },
    select: { mergedIntoId: true },
  });
  return thread?.mergedIntoId ?? id;
}

export async function getThread(
  { db }: { db: Tx },
  mailbox: OpenMailbox,
  id: string,
): Promise<Thread> {
  const thread = await db.thread.findFirst({ where: { id, mailboxId: mailbox.id } });
  if (thread?.mergedIntoId) return getThread({ db }, mailbox, thread.mergedIntoId);
  if (!thread || thread.messageCount === 0) throw notFound('thread');
  return thread;
}
