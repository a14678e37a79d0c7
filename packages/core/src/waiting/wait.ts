import type { Prisma } from '@mailstead/db';
import type { Core } from '../core.ts';
import { recheckCallers } from '../events/access.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import type { Message } from '../messages/message.ts';
import { findMessages } from '../messages/visible.ts';
import { currentThreadId } from '../threads/read.ts';
import { watchArrivals } from './arrivals.ts';

export const DEFAULT_WAIT_SECONDS = 25;
export const MAX_WAIT_SECONDS = 300;

export interface Wait {
  /** Part of the sender's address or name, in any case. */
  from?: string;
  /** Part of the subject, in any case. */
  subject?: string;
  threadId?: string;
  /** Exclusive. Default: now. */
  since?: Date;
  timeoutMs: number;
}

/** Mail that came after the mailbox was opened is stamped later than this, whatever this machine's clock says. */
export function presentMoment(mailbox: OpenMailbox): Date {
  return mailbox.caller.account.messageClock;
}

/** The oldest inbound message that matches. Null if there is none in time, or `signal` aborts. */
export async function waitForMessage(
  core: Core,
  mailbox: OpenMailbox,
  wait: Wait,
  signal: AbortSignal,
): Promise<Message | null> {
  const since = wait.since ?? presentMoment(mailbox);
  let wake = (): void => {};
  let isOver = false;
  const end = (): void => {
    isOver = true;
    wake();
  };
  const timer = setTimeout(end, wait.timeoutMs);
  signal.addEventListener('abort', end);
  const stopWatching = watchArrivals(core, mailbox, () => wake());

  try {
    while (!signal.aborted) {
      // Made before the look, so that mail which arrives during it is not slept through.
      const woken = new Promise<void>((resolve) => (wake = resolve));
      const message = await firstMatch(core, mailbox, { ...wait, since });
      if (message) await requireStillAllowed(core, mailbox);
      if (message || isOver) return message;
      await woken;
    }
    return null;
  } finally {
    stopWatching();
    signal.removeEventListener('abort', end);
    clearTimeout(timer);
  }
}

/** A wait can outlast its key. */
async function requireStillAllowed(core: Core, { caller }: OpenMailbox): Promise<void> {
  const check = await recheckCallers(core, [caller]);
  check(caller);
}

async function firstMatch(
  core: Core,
  mailbox: OpenMailbox,
  { from, subject, threadId, since }: Wait,
): Promise<Message | null> {
  const [message] = await findMessages(core.db, {
    where: {
      mailboxId: mailbox.id,
      direction: 'INBOUND',
      blocked: false,
      createdAt: { gt: since },
      // Looked up each time, since the thread may be merged into another meanwhile.
      threadId: threadId && (await currentThreadId(core, mailbox, threadId)),
      ...(subject && { subject: containing(subject) }),
      ...(from && { OR: [{ fromAddress: containing(from) }, { fromName: containing(from) }] }),
    },
    orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
    take: 1,
  });
  return message ?? null;
}

/** Prisma hands the text to ILIKE as it is, wildcards and all. */
function containing(text: string): Pick<Prisma.StringFilter, 'contains' | 'mode'> {
  return { contains: text.replace(/[\\%_]/g, '\\$&'), mode: 'insensitive' };
}
