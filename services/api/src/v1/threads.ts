import { openMailbox } from '@mailstead/core/mailboxes';
import { countWithheld, threadSummaries, withBodies } from '@mailstead/core/messages';
import { FOLDERS, getThread, listThreads } from '@mailstead/core/threads';
import { z } from 'zod';
import { count, id } from '../routing/fields.ts';
import { sendLongList } from '../routing/long-list.ts';
import { route } from '../routing/route.ts';
import { messageShape, presentMessage } from './shapes/message.ts';
import { metadataShape, presentMetadata } from './shapes/metadata.ts';
import { presentThread, threadShape } from './shapes/thread.ts';

export const threadRoutes = [
  route({
    id: 'listThreads',
    summary: 'List threads, the latest activity first',
    method: 'get',
    path: '/v1/mailboxes/:id/threads',
    access: 'any',
    params: z.object({ id }),
    query: z.object({
      folder: z.enum(FOLDERS).optional().describe('Default: all but blocked'),
      unread: z
        .stringbool()
        .optional()
        .describe('Only threads with unread mail, or only those without'),
      limit: count(1, 100).default(50),
      cursor: z.string().optional().describe("The previous page's nextCursor"),
    }),
    response: z.object({
      threads: z.array(threadShape),
      nextCursor: z.string().nullable(),
      metadata: metadataShape,
    }),
    async handle({ core, caller, params, query }) {
      const mailbox = await openMailbox(core, caller, params.id);
      const isRead = query.unread === undefined ? undefined : !query.unread;
      const [page, withheld] = await Promise.all([
        listThreads(core, mailbox, { ...query, isRead }),
        countWithheld(core, mailbox),
      ]);
      return {
        threads: page.items.map(presentThread),
        nextCursor: page.nextCursor,
        metadata: presentMetadata(core, caller, withheld),
      };
    },
  }),

  route({
    id: 'getThread',
    summary: 'Read a thread with its messages, oldest first',
    method: 'get',
    path: '/v1/mailboxes/:id/threads/:threadId',
    access: 'any',
    params: z.object({ id, threadId: id }),
    response: z.object({ thread: threadShape.extend({ messages: z.array(messageShape) }) }),
    async handle({ core, caller, params, response }) {
      const thread = await getThread(
        core,
        await openMailbox(core, caller, params.id),
        params.threadId,
      );
      const summaries = await threadSummaries(core, thread);
      return sendLongList(response, withBodies(core, summaries), presentMessage, (messages) => ({
        thread: { ...presentThread(thread), messages },
      }));
    },
  }),
];
