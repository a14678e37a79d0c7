import { parseMessageIds } from '@mailstead/mime/parse';
import { z } from 'zod';
import type { Core } from '../core.ts';
import { notFound } from '../errors.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import type { Message, MessageSummary } from '../messages/message.ts';
import { findByMessageId } from '../messages/read.ts';
import { findMessages, findSummaries } from '../messages/visible.ts';
import type { Thread } from '../threads/read.ts';
import type { Letter } from './letter.ts';

export type Ancestry = Pick<Letter, 'inReplyTo' | 'references'>;

export const NO_ANCESTRY: Ancestry = { inReplyTo: null, references: [] };

/** RFC 5322 §3.6.4: the parent's References, or else its In-Reply-To, and then its own id. */
export function ancestryOf({ messageId, inReplyTo, references }: MessageSummary): Ancestry {
  const earlier = references.length === 0 && inReplyTo ? [inReplyTo] : references;
  return { inReplyTo: messageId, references: [...earlier, messageId] };
}

/** From a Message-ID, which need not be of a message that the mailbox holds. */
export async function findAncestry(
  core: Core,
  mailbox: OpenMailbox,
  given: string,
): Promise<Ancestry> {
  const [messageId] = parseMessageIds(given);
  if (!messageId) return NO_ANCESTRY;
  // A message's `id` is easily taken for its `messageId`, and the reply would leave its thread.
  const [byId] = z.guid().safeParse(given).success
    ? await findSummaries(core.db, { where: { id: given, mailboxId: mailbox.id } })
    : [];
  const parent = byId ?? (await findByMessageId(core, mailbox, messageId));
  return parent ? ancestryOf(parent) : { inReplyTo: messageId, references: [messageId] };
}

export async function newestIn({ db }: Core, thread: Thread): Promise<Message> {
  const [newest] = await findMessages(db, {
    where: { threadId: thread.id },
    orderBy: [{ createdAt: 'desc' }, { id: 'desc' }],
    take: 1,
  });
  if (!newest) throw notFound('thread');
  return newest;
}

/** The time that a message gives for itself, where that can be read. */
export function dateOf({ headers, createdAt }: Message): Date {
  const stated = new Date(headers.date ?? NaN);
  return Number.isNaN(stated.getTime()) ? createdAt : stated;
}
