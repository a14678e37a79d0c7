import type { Mailbox } from '@mailstead/core/mailboxes';
import type { Message, MessageStatus } from '@mailstead/core/messages';
import type { Thread } from '@mailstead/core/threads';
import type { Webhook } from '@mailstead/core/webhooks';
import { inboxAttachment } from '@mailstead/events';
import { z } from 'zod';
import { count, id, time } from '../routing/fields.ts';

export const INBOX = '/v1/inboxes/:id';
export const idParams = z.object({ id });

/** Clients stop at a page that is shorter than they asked for, so a larger one is refused, not cut. */
export const paging = z.object({ limit: count(1, 1000).default(50), offset: count(0).default(0) });

export function listOf<T>(item: z.ZodType<T>): z.ZodType<{ data: T[]; total: number }> {
  return z.object({ data: z.array(item), total: z.int() });
}

export const inboxShape = z
  .object({
    id,
    podId: z.null(),
    address: z.string(),
    displayName: z.string().nullable(),
    externalId: z.string().nullable().describe('Your own reference, which events echo'),
    webhookUrl: z.string().nullable(),
    webhookSecret: z.string().optional().describe('Only when it has just been made'),
    createdAt: time,
  })
  .meta({ id: 'Inbox' });

export function presentInbox(
  mailbox: Mailbox,
  webhook: Webhook | undefined,
  webhookSecret?: string,
): z.infer<typeof inboxShape> {
  return {
    id: mailbox.id,
    podId: null,
    address: mailbox.address,
    displayName: mailbox.displayName,
    externalId: mailbox.externalId,
    webhookUrl: webhook?.url ?? null,
    webhookSecret,
    createdAt: mailbox.createdAt.toISOString(),
  };
}

export const messageStatus = z.enum(['pending', 'sent', 'received', 'failed']);

export const STATUS: Record<MessageStatus, z.infer<typeof messageStatus>> = {
  QUEUED: 'pending',
  SENT: 'sent',
  DELIVERED: 'sent',
  COMPLAINED: 'sent',
  BOUNCED: 'failed',
  FAILED: 'failed',
  RECEIVED: 'received',
};

export const messageShape = z
  .object({
    id,
    inboxId: id,
    threadId: id,
    direction: z.enum(['inbound', 'outbound']),
    fromAddr: z.string(),
    toAddr: z.string().describe('The inbox on inbound mail, and else the first recipient'),
    headerTo: z.string().nullable(),
    deliveryRole: z.enum(['to', 'cc']).nullable(),
    cc: z.array(z.string()),
    subject: z.string(),
    bodyText: z.string(),
    bodyHtml: z.string().nullable(),
    attachments: z.array(
      z.object({
        id,
        filename: z.string(),
        contentType: z.string(),
        sizeBytes: z.int(),
        url: z.string().describe('Needs the API key'),
      }),
    ),
    autoReplyable: z.boolean().describe('False for a bounce or an automatic reply'),
    status: messageStatus,
    createdAt: time,
  })
  .meta({ id: 'InboxMessage' });

function roleOf({ address }: Mailbox, { toAddresses, ccAddresses }: Message): 'to' | 'cc' | null {
  const isOwn = (other: string): boolean => other.toLowerCase().replace(/\+[^@]*/, '') === address;
  if (toAddresses.some(isOwn)) return 'to';
  return ccAddresses.some(isOwn) ? 'cc' : null;
}

export function presentMessage(
  publicUrl: string,
  mailbox: Mailbox,
  message: Message,
): z.infer<typeof messageShape> {
  const inbound = message.direction === 'INBOUND';
  return {
    id: message.id,
    inboxId: mailbox.id,
    threadId: message.threadId,
    direction: inbound ? 'inbound' : 'outbound',
    fromAddr: message.fromAddress,
    toAddr: inbound ? mailbox.address : (message.toAddresses[0] ?? ''),
    headerTo: (inbound && message.toAddresses.join(', ')) || null,
    deliveryRole: inbound ? roleOf(mailbox, message) : null,
    cc: message.ccAddresses,
    subject: message.subject,
    bodyText: message.bodyText,
    bodyHtml: message.bodyHtml,
    attachments: message.attachments.map((file) => inboxAttachment(publicUrl, message.id, file)),
    autoReplyable: message.report === null,
    status: STATUS[message.status],
    createdAt: message.createdAt.toISOString(),
  };
}

export const threadShape = z
  .object({
    id,
    subject: z.string(),
    isRead: z.boolean(),
    messageCount: z.int(),
    lastMessageAt: time,
    createdAt: time,
  })
  .meta({ id: 'InboxThread' });

export function presentThread(thread: Thread): z.infer<typeof threadShape> {
  return {
    id: thread.id,
    subject: thread.subject,
    isRead: thread.unreadCount === 0,
    messageCount: thread.messageCount,
    lastMessageAt: thread.lastMessageAt.toISOString(),
    createdAt: thread.createdAt.toISOString(),
  };
}
