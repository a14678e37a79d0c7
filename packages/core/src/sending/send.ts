import type { Core } from '../core.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import type { Message } from '../messages/message.ts';
import { getThread } from '../threads/read.ts';
import { acceptLetter } from './accept.ts';
import type { Draft, SendOptions } from './draft.ts';
import { idempotencyOf } from './idempotency.ts';
import { readContent } from './letter.ts';
import { ancestryOf, findAncestry, newestIn } from './parent.ts';

export async function sendMessage(
  core: Core,
  mailbox: OpenMailbox,
  draft: Draft,
  options: SendOptions = {},
): Promise<Message> {
  const { to, cc, bcc, subject, inReplyTo, threadId } = draft;
  return acceptLetter(core, mailbox, idempotencyOf(mailbox, options, ['send', draft]), async () => {
    const thread = threadId ? await getThread(core, mailbox, threadId) : undefined;
    const ancestry =
      thread && !inReplyTo
        ? ancestryOf(await newestIn(core, thread))
        : await findAncestry(core, mailbox, inReplyTo ?? '');
    const content = await readContent(core, mailbox, draft, options);
    return { ...content, ...ancestry, to, cc, bcc, subject, thread, isForward: false };
  });
}
