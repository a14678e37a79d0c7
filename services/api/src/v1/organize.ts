import { deleteMessage, deleteThread } from '@mailstead/core/deletion';
import { openMailbox } from '@mailstead/core/mailboxes';
import { getMessage, setFlags } from '@mailstead/core/messages';
import { FOLDERS, updateThread } from '@mailstead/core/threads';
import { z } from 'zod';
import { id } from '../routing/fields.ts';
import { route } from '../routing/route.ts';
import { messageShape, presentMessage } from './shapes/message.ts';
import { presentThread, threadShape } from './shapes/thread.ts';

const ofMessage = {
  path: '/v1/mailboxes/:id/messages/:msgId',
  access: 'any',
  params: z.object({ id, msgId: id }),
} as const;
const ofThread = {
  path: '/v1/mailboxes/:id/threads/:threadId',
  access: 'any',
  params: z.object({ id, threadId: id }),
} as const;
const deleted = z.object({ deleted: z.literal(true) });

export const organizeRoutes = [
  route({
    ...ofMessage,
    id: 'updateMessage',
    summary: 'Mark a message as read or starred',
    method: 'patch',
    body: z.strictObject({ isRead: z.boolean(), isStarred: z.boolean() }).partial(),
    response: z.object({ message: messageShape }),
    async handle({ core, caller, params, body }) {
      const mailbox = await openMailbox(core, caller, params.id);
      await setFlags(core, mailbox, params.msgId, body);
      return { message: presentMessage(await getMessage(core, mailbox, params.msgId)) };
    },
  }),

  route({
    ...ofMessage,
    id: 'deleteMessage',
    summary: 'Delete a message for good',
    method: 'delete',
    response: deleted,
    async handle({ core, caller, params }) {
      await deleteMessage(core, await openMailbox(core, caller, params.id), params.msgId);
      return { deleted: true as const };
    },
  }),

  route({
    ...ofThread,
    id: 'updateThread',
    summary: 'Move a thread to a folder, or mark it as read or unread',
    method: 'patch',
    body: z
      .strictObject({ folder: z.enum(FOLDERS).exclude(['blocked']), isRead: z.boolean() })
      .partial(),
    response: z.object({ thread: threadShape }),
    async handle({ core, caller, params, body }) {
      const mailbox = await openMailbox(core, caller, params.id);
      return { thread: presentThread(await updateThread(core, mailbox, params.threadId, body)) };
    },
  }),

  route({
    ...ofThread,
    id: 'deleteThread',
    summary: 'Delete a thread and its messages for good',
    method: 'delete',
    response: deleted,
    async handle({ core, caller, params }) {
      await deleteThread(core, await openMailbox(core, caller, params.id), params.threadId);
      return { deleted: true as const };
    },
  }),
];
