import type { Readable } from 'node:stream';
import type { Prisma } from '@mailstead/db';
import type { Caller } from '../caller.ts';
import type { Core } from '../core.ts';
import { notFound, RefusedError } from '../errors.ts';
import { openRaw } from '../files/raw.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import { decodeCursor, type Page, pageOf, type PageRequest, type Position } from '../paging.ts';
import { messageIdKey } from '../threads/keys.ts';
import { currentThreadId, type Thread } from '../threads/read.ts';
import type { Attachment, Direction, Message, MessageSummary } from './message.ts';
import { findMessages, findRaw, findSummaries, type MessageQuery } from './visible.ts';

export interface MessageFilter {
  direction?: Direction;
  threadId?: string;
  /** Both bounds are exclusive. */
  since?: Date;
  before?: Date;
}

/** Blocked mail is in no list; it is reached through its thread or its id. */
async function matching(
  core: Core,
  mailbox: OpenMailbox,
  filter: MessageFilter,
): Promise<Prisma.MessageWhereInput> {
  return {
    mailboxId: mailbox.id,
    blocked: false,
    direction: filter.direction,
    threadId: filter.threadId && (await currentThreadId(core, mailbox, filter.threadId)),
    createdAt: { gt: filter.since, lt: filter.before },
  };
}

async function pageQuery(
  core: Core,
  mailbox: OpenMailbox,
  request: MessageFilter & PageRequest,
): Promise<MessageQuery> {
  const after = decodeCursor(request.cursor);
  return {
    where: {
      ...(await matching(core, mailbox, request)),
      ...(after && {
        AND: {
          createdAt: { lte: after.time },
          OR: [{ createdAt: { lt: after.time } }, { id: { lt: after.id } }],
        },
      }),
    },
    orderBy: [{ createdAt: 'desc' }, { id: 'desc' }],
    skip: request.offset,
    take: request.limit + 1,
  };
}

const positionOf = ({ createdAt, id }: MessageSummary): Position => ({ time: createdAt, id });

/** Newest first. */
export async function listSummaries(
  core: Core,
  mailbox: OpenMailbox,
  request: MessageFilter & PageRequest,
): Promise<Page<MessageSummary>> {
  return pageOf(
    await findSummaries(core.db, await pageQuery(core, mailbox, request)),
    request.limit,
    positionOf,
  );
}

export async function countMessages(
  core: Core,
  mailbox: OpenMailbox,
  filter: MessageFilter = {},
): Promise<number> {
  return core.db.message.count({
    where: { ...(await matching(core, mailbox, filter)), withheld: false },
  });
}

export async function countWithheld(
  core: Core,
  mailbox: OpenMailbox,
  filter: MessageFilter = {},
): Promise<number> {
  if (mailbox.caller.account.withheldCount === 0) return 0;
  return core.db.message.count({
    where: { ...(await matching(core, mailbox, filter)), withheld: true },
  });
}

/** Oldest first. */
export function threadSummaries({ db }: Core, thread: Thread): Promise<MessageSummary[]> {
  return findSummaries(db, {
    where: { threadId: thread.id },
    orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
  });
}

export async function getSummary(
  core: Core,
  mailbox: OpenMailbox,
  id: string,
): Promise<MessageSummary> {
  const [message] = await findSummaries(core.db, { where: { id, mailboxId: mailbox.id } });
  if (!message) throw await whyUnreadable(core, mailbox, id);
  return message;
}

export async function getAttachmentByName(
  core: Core,
  mailbox: OpenMailbox,
  messageId: string,
  filename: string,
): Promise<Attachment> {
  const { attachments } = await getSummary(core, mailbox, messageId);
  const attachment = attachments.find((candidate) => candidate.filename === filename);
  if (!attachment) throw notFound('attachment');
  return attachment;
}

export async function getMessage(core: Core, mailbox: OpenMailbox, id: string): Promise<Message> {
  const [message] = await findMessages(core.db, { where: { id, mailboxId: mailbox.id } });
  if (!message) throw await whyUnreadable(core, mailbox, id);
  return message;
}

/** The newest message of the mailbox that has this RFC 5322 Message-ID. */
export async function findByMessageId(
  { db }: Core,
  mailbox: OpenMailbox,
  messageId: string,
): Promise<MessageSummary | null> {
  // The thread key stands in for an index on a column whose values can be too long for one.
  const key = await db.threadKey.findUnique({
    where: { key: messageIdKey(mailbox.id, messageId) },
  });
  if (!key) return null;
  const [message] = await findSummaries(db, {
    where: { threadId: key.threadId, messageId },
    orderBy: { createdAt: 'desc' },
    take: 1,
  });
  return message ?? null;
}

/** The MIME as it was received or sent. */
export async function getRawMessage(
  core: Core,
  mailbox: OpenMailbox,
  id: string,
): Promise<Buffer | Readable> {
  const location = await findRaw(core.db, mailbox.id, id);
  if (!location) throw await whyUnreadable(core, mailbox, id);
  return openRaw(core, location);
}

async function whyUnreadable(
  { db }: Core,
  mailbox: OpenMailbox,
  id: string,
): Promise<RefusedError> {
  const isWithheld = await db.message.count({
    where: { id, mailboxId: mailbox.id, withheld: true },
  });
  return isWithheld ? withheld(mailbox.caller, 'message', id) : notFound('message');
}

export function withheld(
  { account }: Caller,
  resource: 'message' | 'attachment',
  id: string,
): RefusedError {
  const resetAt = account.inboundResetAt;
  return new RefusedError(
    { kind: 'withheld', resource, id, resetAt },
    `This ${resource} arrived past the plan's monthly inbound limit. It is kept, and opens on an upgrade or at ${resetAt.toISOString()}`,
  );
}
