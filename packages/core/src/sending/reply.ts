import { parseRecipient, replySubject, withQuote } from '@mailstead/mime/compose';
import type { Core } from '../core.ts';
import { invalid } from '../errors.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import type { Message, MessageSummary } from '../messages/message.ts';
import { getMessage } from '../messages/read.ts';
import { getThread } from '../threads/read.ts';
import { acceptLetter } from './accept.ts';
import type { Addressees, Reply, SendOptions } from './draft.ts';
import { idempotencyOf } from './idempotency.ts';
import { readContent } from './letter.ts';
import { ancestryOf, dateOf, newestIn } from './parent.ts';

/** By UUID. A thread stands for its newest message. */
type ReplyTarget = { messageId: string } | { threadId: string };

type Parent = Pick<
  MessageSummary,
  'direction' | 'fromAddress' | 'replyTo' | 'toAddresses' | 'ccAddresses'
>;

export async function replyToMessage(
  core: Core,
  mailbox: OpenMailbox,
  target: ReplyTarget,
  reply: Reply,
  options: SendOptions = {},
): Promise<Message> {
  const idempotency = idempotencyOf(mailbox, options, ['reply', target, reply]);
  return acceptLetter(core, mailbox, idempotency, async () => {
    const { parent, subject } = await findParent(core, mailbox, target);
    const addressees = addressReply(mailbox, parent, reply, 'threadId' in target);
    const content = await readContent(core, mailbox, reply, options);
    const { fromAddress: from, fromName, bodyText: text } = parent;
    return {
      ...content,
      ...(reply.quote && withQuote(content, { from, fromName, text, date: dateOf(parent) })),
      ...addressees,
      ...ancestryOf(parent),
      replyText: content.text,
      subject: reply.subject || replySubject(subject),
      thread: { id: parent.threadId },
      isForward: false,
    };
  });
}

async function findParent(
  core: Core,
  mailbox: OpenMailbox,
  target: ReplyTarget,
): Promise<{ parent: Message; subject: string }> {
  if ('messageId' in target) {
    const parent = await getMessage(core, mailbox, target.messageId);
    return { parent, subject: parent.subject };
  }
  const thread = await getThread(core, mailbox, target.threadId);
  return { parent: await newestIn(core, thread), subject: thread.subject };
}

function addressReply(
  mailbox: OpenMailbox,
  parent: Parent,
  reply: Reply,
  isToThread: boolean,
): Addressees {
  const usual = replyRecipients(mailbox, parent);
  const to = reply.to?.length ? reply.to : usual.to;
  if (to.length === 0) throw invalid('The message has no address that a reply could go to', 'to');

  // A mailbox that was only copied in keeps the author in the conversation, whomever it writes to.
  const isOwn = (address: string): boolean => isAddressOf(mailbox, address);
  const wasCopied = parent.ccAddresses.some(isOwn) && !parent.toAddresses.some(isOwn);
  const keepsAuthor = isToThread && wasCopied && parent.direction === 'INBOUND';
  const others = reply.all ? [...usual.to, ...usual.cc] : keepsAuthor ? usual.to : [];
  const named = new Set(sendable([...to, ...(reply.cc ?? [])]));
  return {
    to,
    cc: [...(reply.cc ?? []), ...others.filter((address) => !named.has(address))],
    bcc: reply.bcc,
  };
}

/** Whom a reply to all goes to. A reply to the mailbox's own message follows it up. Never Bcc. */
export function replyRecipients(
  mailbox: { address: string },
  parent: Parent,
): { to: string[]; cc: string[] } {
  const replyTo = sendable(parent.replyTo);
  const authors = replyTo.length > 0 ? replyTo : sendable([parent.fromAddress]);
  const to = parent.direction === 'OUTBOUND' ? sendable(parent.toAddresses) : authors;
  const inTo = new Set(to);
  const isOther = (address: string): boolean => !isAddressOf(mailbox, address);
  return {
    // A note to oneself is answered to oneself.
    to: to.some(isOther) ? to.filter(isOther) : to,
    cc: sendable([...parent.toAddresses, ...parent.ccAddresses]).filter(
      (address) => isOther(address) && !inTo.has(address),
    ),
  };
}

function sendable(addresses: string[]): string[] {
  return [...new Set(addresses.flatMap((text) => parseRecipient(text)?.address ?? []))];
}

/** RFC 5233: `agent+tag@` reaches the same mailbox. */
function isAddressOf(mailbox: { address: string }, address: string): boolean {
  return address.toLowerCase().replace(/\+[^@]*/, '') === mailbox.address;
}
