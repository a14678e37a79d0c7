import { requireText } from '@mailstead/core/attachment-text';
import { openAttachment } from '@mailstead/core/attachments';
import {
  getMessage,
  listSummaries,
  openMailboxOfMessage,
  openMailboxOfThread,
  threadSummaries,
} from '@mailstead/core/messages';
import { searchMessages } from '@mailstead/core/search';
import { getThread } from '@mailstead/core/threads';
import { DEFAULT_WAIT_SECONDS, presentMoment, waitForMessage } from '@mailstead/core/waiting';
import { z } from 'zod';
import { id, instant } from '../routing/fields.ts';
import { chooseMailbox, mailboxField } from './mailbox-tools.ts';
import {
  asPreview,
  inFull,
  pageOfText,
  presentEach,
  UNTRUSTED_NOTICE as notice,
  withoutQuotes,
} from './present.ts';
import { tool } from './tool.ts';

const THREAD_PAGE = 20;
/** Under the five minutes after which `fetch` gives up on an answer. */
const MAX_WAIT_SECONDS = 240;
const MAX_LOOK_BACK_SECONDS = 86_400;

const paging = {
  limit: z.int().min(1).max(50).default(10),
  cursor: z.string().optional().describe("The previous result's nextCursor"),
};
const offset = z.int().min(0).default(0).describe("The previous result's nextOffset");

export const readingTools = [
  tool({
    name: 'list_messages',
    title: 'List messages',
    description:
      'Lists messages, newest first, each with its sender, subject, one-time codes and a short preview.',
    effect: 'reads mail',
    input: z.strictObject({
      mailbox: mailboxField,
      direction: z.enum(['INBOUND', 'OUTBOUND']).optional().describe('Default: both'),
      since: instant.optional().describe('Only mail after this ISO 8601 time'),
      ...paging,
    }),
    async run({ mailbox, ...request }, context) {
      const { core } = context;
      const page = await listSummaries(core, await chooseMailbox(context, mailbox), request);
      const messages = await presentEach(core, page.items, asPreview);
      return { notice, messages, nextCursor: page.nextCursor ?? undefined };
    },
  }),

  tool({
    name: 'search_messages',
    title: 'Search messages',
    description:
      'Finds messages that have all the given words in their subject, text, addresses or file names. Newest first, with previews.',
    effect: 'reads mail',
    input: z.strictObject({
      mailbox: mailboxField,
      query: z.string().min(1).describe('Plain words; there are no operators'),
      ...paging,
    }),
    async run({ mailbox, ...request }, context) {
      const { core } = context;
      const page = await searchMessages(core, await chooseMailbox(context, mailbox), request);
      const messages = await presentEach(core, page.items, asPreview);
      return { notice, messages, nextCursor: page.nextCursor ?? undefined };
    },
  }),

  tool({
    name: 'read_message',
    title: 'Read a message',
    description:
      'Gives the whole text of one message, with its codes, main links and attachments. A long text comes in parts.',
    effect: 'reads mail',
    input: z.strictObject({ messageId: id, offset }),
    async run({ messageId, offset }, { core, caller }) {
      const mailbox = await openMailboxOfMessage(core, caller, messageId);
      return { notice, message: inFull(await getMessage(core, mailbox, messageId), offset) };
    },
  }),

  tool({
    name: 'read_thread',
    title: 'Read a thread',
    description: `Gives the last ${THREAD_PAGE} messages of a conversation, oldest first and without quoted history. Read it before you reply. Use read_message for one that is truncated.`,
    effect: 'reads mail',
    input: z.strictObject({
      threadId: id,
      skip: z.int().min(0).default(0).describe('How many of the newest messages to pass over'),
    }),
    async run({ threadId, skip }, { core, caller }) {
      const mailbox = await openMailboxOfThread(core, caller, threadId);
      const all = await threadSummaries(core, await getThread(core, mailbox, threadId));
      const shown = all.slice(0, Math.max(all.length - skip, 0)).slice(-THREAD_PAGE);
      return { notice, total: all.length, messages: await presentEach(core, shown, withoutQuotes) };
    },
  }),

  tool({
    name: 'wait_for_message',
    title: 'Wait for a message',
    description:
      'Waits for the first incoming message that matches, and gives its text, one-time codes and links. After a sign-up the mail has often come already, so set lookBack. If none comes, call again with the "since" in the result.',
    effect: 'reads mail',
    input: z.strictObject({
      mailbox: mailboxField,
      from: z.string().optional().describe("Part of the sender's address or name"),
      subject: z.string().optional().describe('Part of the subject'),
      threadId: id.optional().describe('To wait for a reply in this thread'),
      since: instant.optional().describe('Only mail after this ISO 8601 time. Default: now'),
      lookBack: z
        .int()
        .min(0)
        .max(MAX_LOOK_BACK_SECONDS)
        .optional()
        .describe('Instead of since: also take mail from this many seconds ago'),
      timeout: z
        .int()
        .min(0)
        .max(MAX_WAIT_SECONDS)
        .default(DEFAULT_WAIT_SECONDS)
        .describe('Seconds'),
    }),
    async run({ mailbox: given, lookBack, timeout, ...filter }, context) {
      const mailbox = await chooseMailbox(context, given);
      const since =
        filter.since ??
        (lookBack ? new Date(Date.now() - lookBack * 1000) : presentMoment(mailbox));
      const wait = { ...filter, since, timeoutMs: timeout * 1000 };
      const message = await waitForMessage(context.core, mailbox, wait, context.signal);
      return message ? { notice, message: inFull(message) } : { message: null, since };
    },
  }),

  tool({
    name: 'read_attachment',
    title: 'Read an attachment',
    description:
      'Gives the text of a PDF, DOCX, CSV, HTML or plain text attachment. A long text comes in parts. Images and scans cannot be read.',
    effect: 'reads mail',
    input: z.strictObject({ attachmentId: id, offset }),
    async run({ attachmentId, offset }, { core, caller, signal }) {
      const attachment = await openAttachment(core, caller, attachmentId);
      const { text, truncated } = await requireText(core, attachment, { signal });
      const { filename } = attachment;
      return {
        notice,
        untrusted: { filename, ...pageOfText(text, offset), truncated: truncated || undefined },
      };
    },
  }),
];
