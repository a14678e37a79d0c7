import { FOLDERS, type Thread } from '@mailstead/core/threads';
import { z } from 'zod';
import { id, time } from '../../routing/fields.ts';

export const threadShape = z
  .object({
    id,
    mailboxId: id,
    subject: z.string(),
    folder: z.enum(FOLDERS),
    messageCount: z.int(),
    unreadCount: z.int(),
    lastMessageAt: time,
    participants: z.array(z.string()),
    createdAt: time,
  })
  .meta({ id: 'Thread' });

export function presentThread(thread: Thread): z.infer<typeof threadShape> {
  const { id, mailboxId, subject, folder, messageCount, unreadCount, participants } = thread;
  return {
    ...{ id, mailboxId, subject, folder, messageCount, unreadCount, participants },
    lastMessageAt: thread.lastMessageAt.toISOString(),
    createdAt: thread.createdAt.toISOString(),
  };
}
