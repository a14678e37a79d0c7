import type { Core } from '../core.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import type { Message } from '../messages/message.ts';
import type { Reply, SendOptions } from '../sending/draft.ts';
import { replyToMessage } from '../sending/reply.ts';
import { getThread } from '../threads/read.ts';
import { updateThread } from '../threads/update.ts';

/** Answers a thread's newest message, which marks the thread read unless more has come since. */
export async function replyInThread(
  core: Core,
  mailbox: OpenMailbox,
  threadId: string,
  reply: Reply,
  options: SendOptions,
): Promise<Message> {
  const message = await replyToMessage(core, mailbox, { threadId }, reply, options);
  try {
    const { unreadCount, lastMessageAt } = await getThread(core, mailbox, threadId);
    if (unreadCount > 0 && lastMessageAt <= message.createdAt)
      await updateThread(core, mailbox, threadId, { isRead: true });
  } catch (err) {
    // The reply has gone, and an error now would make the caller send it again.
    core.log.warn({ err, messageId: message.id }, 'could not mark an answered thread read');
  }
  return message;
}
