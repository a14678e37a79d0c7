import { openMailbox } from '@mailstead/core/mailboxes';
import {
  countWithheld,
  getMessage,
  getRawMessage,
  listSummaries,
  withBodies,
} from '@mailstead/core/messages';
import { searchMessages } from '@mailstead/core/search';
import { z } from 'zod';
import { sendDownload } from '../routing/download.ts';
import { count, id, instant } from '../routing/fields.ts';
import { sendLongList } from '../routing/long-list.ts';
import { route } from '../routing/route.ts';
import { direction, messageShape, presentMessage } from './shapes/message.ts';
import { metadataShape, presentMetadata } from './shapes/metadata.ts';

export const messageRoutes = [
  route({
    id: 'listMessages',
    summary: 'List messages, newest first',
    method: 'get',
    path: '/v1/mailboxes/:id/messages',
    access: 'any',
    params: z.object({ id }),
    query: z.object({
      direction: direction.optional(),
      threadId: id.optional(),
      since: instant.optional(),
      limit: count(1, 100).default(50),
      offset: count(0).default(0),
      cursor: z.string().optional().describe("The previous page's nextCursor"),
    }),
    response: z.object({
      messages: z.array(messageShape),
      nextCursor: z.string().nullable(),
      metadata: metadataShape,
    }),
    async handle({ core, caller, params, query, response }) {
      const mailbox = await openMailbox(core, caller, params.id);
      const [page, withheld] = await Promise.all([
        listSummaries(core, mailbox, query),
        countWithheld(core, mailbox, query),
      ]);
      return sendLongList(response, withBodies(core, page.items), presentMessage, (messages) => ({
        messages,
        nextCursor: page.nextCursor,
        metadata: presentMetadata(core, caller, withheld),
      }));
    },
  }),

  route({
    id: 'searchMessages',
    summary: 'Find the messages that have all of some words, newest first',
    method: 'get',
    path: '/v1/mailboxes/:id/search',
    access: 'any',
    params: z.object({ id }),
    query: z.object({
      q: z
        .string()
        .min(1, 'is required')
        .describe('Words of the subject, body, addresses or filenames'),
      limit: count(1, 100).default(50),
      cursor: z.string().optional().describe("The previous page's nextCursor"),
    }),
    response: z.object({ messages: z.array(messageShape), nextCursor: z.string().nullable() }),
    async handle({ core, caller, params, query: { q, ...paging }, response }) {
      const mailbox = await openMailbox(core, caller, params.id);
      const { items, nextCursor } = await searchMessages(core, mailbox, { query: q, ...paging });
      return sendLongList(response, withBodies(core, items), presentMessage, (messages) => ({
        messages,
        nextCursor,
      }));
    },
  }),

  route({
    id: 'getMessage',
    summary: 'Read a message',
    method: 'get',
    path: '/v1/mailboxes/:id/messages/:msgId',
    access: 'any',
    params: z.object({ id, msgId: id }),
    response: z.object({ message: messageShape }),
    async handle({ core, caller, params }) {
      const mailbox = await openMailbox(core, caller, params.id);
      return { message: presentMessage(await getMessage(core, mailbox, params.msgId)) };
    },
  }),

  route({
    id: 'getRawMessage',
    summary: 'Download a message as an .eml file',
    method: 'get',
    path: '/v1/mailboxes/:id/messages/:msgId/raw',
    access: 'any',
    params: z.object({ id, msgId: id }),
    async handle({ core, caller, params, response }) {
      const mailbox = await openMailbox(core, caller, params.id);
      const raw = await getRawMessage(core, mailbox, params.msgId);
      await sendDownload(
        response,
        { filename: `${params.msgId}.eml`, contentType: 'message/rfc822' },
        raw,
      );
    },
  }),
];
