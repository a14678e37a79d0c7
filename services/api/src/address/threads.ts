import { deleteThread } from '@mailstead/core/deletion';
import { openMailboxAt } from '@mailstead/core/mailboxes';
import { threadSummaries } from '@mailstead/core/messages';
import {
  FOLDERS,
  getThread,
  listFolders,
  listThreads,
  type Thread,
  updateThread,
} from '@mailstead/core/threads';
import { z } from 'zod';
import { id, time } from '../routing/fields.ts';
import { route } from '../routing/route.ts';
import { MAILBOX, mailboxParams } from './paths.ts';
import { messageShape, presentMessage } from './shapes/message.ts';
import { pageQuery, pageShape, presentPage } from './shapes/page.ts';

const THREAD = `${MAILBOX}/threads/:thread_id`;
const threadParams = mailboxParams.extend({ thread_id: id });
const folder = z.enum(FOLDERS);

const threadShape = z
  .object({
    id,
    mailbox_id: id,
    subject: z.string().nullable(),
    folder,
    message_count: z.int(),
    last_message_at: time,
    created_at: time,
  })
  .meta({ id: 'AddressThread' });

function presentThread(thread: Thread): z.infer<typeof threadShape> {
  return {
    id: thread.id,
    mailbox_id: thread.mailboxId,
    subject: thread.subject || null,
    folder: thread.folder,
    message_count: thread.messageCount,
    last_message_at: thread.lastMessageAt.toISOString(),
    created_at: thread.createdAt.toISOString(),
  };
}

export const threadRoutes = [
  route({
    id: 'addressListThreads',
    summary: 'List threads, the latest activity first',
    method: 'get',
    path: `${MAILBOX}/threads`,
    access: 'any',
    params: mailboxParams,
    query: pageQuery.extend({ folder: folder.optional().describe('Default: all but blocked') }),
    response: pageShape(threadShape),
    async handle({ core, caller, params, query }) {
      const mailbox = await openMailboxAt(core, caller, params.email_address);
      return presentPage(await listThreads(core, mailbox, query), presentThread);
    },
  }),

  // Before the single read, whose path would take "folders" for an id.
  route({
    id: 'addressListFolders',
    summary: 'List the folders that hold a thread',
    method: 'get',
    path: `${MAILBOX}/threads/folders`,
    access: 'any',
    params: mailboxParams,
    response: z.array(folder),
    handle: async ({ core, caller, params }) =>
      listFolders(core, await openMailboxAt(core, caller, params.email_address)),
  }),

  route({
    id: 'addressGetThread',
    summary: 'Read a thread with its messages, oldest first',
    method: 'get',
    path: THREAD,
    access: 'any',
    params: threadParams,
    response: threadShape.extend({ messages: z.array(messageShape) }),
    async handle({ core, caller, params }) {
      const mailbox = await openMailboxAt(core, caller, params.email_address);
      const thread = await getThread(core, mailbox, params.thread_id);
      const messages = await threadSummaries(core, thread);
      return { ...presentThread(thread), messages: messages.map(presentMessage) };
    },
  }),

  route({
    id: 'addressMoveThread',
    summary: 'Move a thread to a folder',
    method: 'patch',
    path: THREAD,
    access: 'any',
    params: threadParams,
    body: z.object({ folder: folder.exclude(['blocked']).optional() }),
    response: threadShape,
    async handle({ core, caller, params, body }) {
      const mailbox = await openMailboxAt(core, caller, params.email_address);
      return presentThread(await updateThread(core, mailbox, params.thread_id, body));
    },
  }),

  route({
    id: 'addressDeleteThread',
    summary: 'Delete a thread and its messages for good',
    method: 'delete',
    path: THREAD,
    status: 204,
    access: 'any',
    params: threadParams,
    async handle({ core, caller, params }) {
      const mailbox = await openMailboxAt(core, caller, params.email_address);
      await deleteThread(core, mailbox, params.thread_id);
    },
  }),
];
