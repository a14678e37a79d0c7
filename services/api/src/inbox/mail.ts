import { openMailbox } from '@mailstead/core/mailboxes';
import {
  countMessages,
  listSummaries,
  openMailboxOfThread,
  threadSummaries,
  withBodies,
} from '@mailstead/core/messages';
import { countThreads, getThread, listThreads, updateThread } from '@mailstead/core/threads';
import { z } from 'zod';
import { id } from '../routing/fields.ts';
import { sendLongList } from '../routing/long-list.ts';
import { route } from '../routing/route.ts';
import {
  idParams,
  INBOX,
  listOf,
  messageShape,
  paging,
  presentMessage,
  presentThread,
  threadShape,
} from './shapes.ts';

const DIRECTION = { inbound: 'INBOUND', outbound: 'OUTBOUND' } as const;

export const mailRoutes = [
  route({
    id: 'inboxListMessages',
    summary: "List an inbox's messages, newest first",
    method: 'get',
    path: `${INBOX}/messages`,
    access: 'any',
    params: idParams,
    query: paging.extend({ direction: z.enum(['inbound', 'outbound']).optional() }),
    response: listOf(messageShape),
    async handle({ core, caller, params, query, response }) {
      const mailbox = await openMailbox(core, caller, params.id);
      const filter = { direction: query.direction && DIRECTION[query.direction] };
      const [page, total] = await Promise.all([
        listSummaries(core, mailbox, { ...query, ...filter }),
        countMessages(core, mailbox, filter),
      ]);
      return sendLongList(
        response,
        withBodies(core, page.items),
        (message) => presentMessage(core.settings.publicUrl, mailbox, message),
        (data) => ({ data, total }),
      );
    },
  }),

  route({
    id: 'inboxListThreads',
    summary: "List an inbox's threads, the latest activity first",
    method: 'get',
    path: `${INBOX}/threads`,
    access: 'any',
    params: idParams,
    query: paging.extend({ is_read: z.stringbool().optional() }),
    response: listOf(threadShape),
    async handle({ core, caller, params, query: { is_read: isRead, ...range } }) {
      const mailbox = await openMailbox(core, caller, params.id);
      const [page, total] = await Promise.all([
        listThreads(core, mailbox, { ...range, isRead }),
        countThreads(core, mailbox, { isRead }),
      ]);
      return { data: page.items.map(presentThread), total };
    },
  }),

  route({
    id: 'inboxGetThreadMessages',
    summary: "Read a thread's messages, oldest first",
    method: 'get',
    path: '/v1/threads/:id/messages',
    access: 'any',
    params: idParams,
    response: z.object({
      threadId: id,
      subject: z.string(),
      isRead: z.boolean(),
      data: z.array(messageShape),
    }),
    async handle({ core, caller, params, response }) {
      const mailbox = await openMailboxOfThread(core, caller, params.id);
      const thread = await getThread(core, mailbox, params.id);
      const { id: threadId, subject, isRead } = presentThread(thread);
      return sendLongList(
        response,
        withBodies(core, await threadSummaries(core, thread)),
        (message) => presentMessage(core.settings.publicUrl, mailbox, message),
        (data) => ({ threadId, subject, isRead, data }),
      );
    },
  }),

  route({
    id: 'inboxMarkThread',
    summary: 'Mark a thread read or unread',
    method: 'patch',
    path: '/v1/threads/:id',
    access: 'any',
    params: idParams,
    body: z.object({ is_read: z.boolean() }),
    response: z.object({ ok: z.literal(true) }),
    async handle({ core, caller, params, body }) {
      const mailbox = await openMailboxOfThread(core, caller, params.id);
      await updateThread(core, mailbox, params.id, { isRead: body.is_read });
      return { ok: true } as const;
    },
  }),
];
