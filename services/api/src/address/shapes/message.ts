import type { Mailbox } from '@mailstead/core/mailboxes';
import type { Message, MessageStatus, MessageSummary } from '@mailstead/core/messages';
import { replyRecipients } from '@mailstead/core/sending';
import { hasAttachments } from '@mailstead/events';
import { z } from 'zod';
import { id, time } from '../../routing/fields.ts';

export const direction = z.enum(['inbound', 'outbound']);
const status = z.enum(['queued', 'sent', 'delivered', 'bounced', 'failed', 'received']);
const addresses = z.array(z.string());

const STATUS: Record<MessageStatus, z.infer<typeof status>> = {
  QUEUED: 'queued',
  SENT: 'sent',
  DELIVERED: 'delivered',
  BOUNCED: 'bounced',
  COMPLAINED: 'bounced',
  FAILED: 'failed',
  RECEIVED: 'received',
};

export const messageShape = z
  .object({
    id,
    mailbox_id: id,
    thread_id: id,
    message_id: z.string().describe('The RFC 5322 Message-ID, in angle brackets'),
    from_address: z.string(),
    to_addresses: addresses,
    cc_addresses: addresses,
    subject: z.string().nullable(),
    snippet: z.string().nullable(),
    direction,
    status,
    is_read: z.boolean(),
    is_starred: z.boolean(),
    has_attachments: z.boolean(),
    reply_to: z.string().nullable(),
    created_at: time,
  })
  .meta({ id: 'AddressMessage' });

export const messageDetailShape = messageShape
  .extend({
    body_text: z.string().nullable(),
    body_html: z.string().nullable(),
    bcc_addresses: addresses.nullable(),
    in_reply_to: z.string().nullable(),
    references: addresses,
    attachment_metadata: z.array(
      z.object({
        filename: z.string(),
        content_type: z.string(),
        content_id: z.string().nullable(),
        size: z.int(),
        size_bytes: z.int(),
      }),
    ),
    ses_message_id: z.string().nullable().describe('The id that the relay gave the message'),
    reply_all_recipients: z.object({ to: addresses, cc: addresses }),
    updated_at: time,
  })
  .meta({ id: 'AddressMessageDetail' });

export function presentMessage(message: MessageSummary): z.infer<typeof messageShape> {
  return {
    id: message.id,
    mailbox_id: message.mailboxId,
    thread_id: message.threadId,
    message_id: message.messageId,
    from_address: message.fromAddress,
    to_addresses: message.toAddresses,
    cc_addresses: message.ccAddresses,
    subject: message.subject || null,
    snippet: message.snippet || null,
    direction: message.direction === 'INBOUND' ? 'inbound' : 'outbound',
    status: STATUS[message.status],
    is_read: message.isRead,
    is_starred: message.isStarred,
    has_attachments: hasAttachments(message),
    reply_to: message.replyTo.join(', ') || null,
    created_at: message.createdAt.toISOString(),
  };
}

export function presentDetail(
  mailbox: Mailbox,
  message: Message,
): z.infer<typeof messageDetailShape> {
  return {
    ...presentMessage(message),
    body_text: message.bodyText || null,
    body_html: message.bodyHtml,
    bcc_addresses: message.direction === 'INBOUND' ? null : message.bccAddresses,
    in_reply_to: message.inReplyTo,
    references: message.references,
    attachment_metadata: message.attachments.map((attachment) => ({
      filename: attachment.filename,
      content_type: attachment.contentType,
      content_id: attachment.contentId,
      size: attachment.sizeBytes,
      size_bytes: attachment.sizeBytes,
    })),
    ses_message_id: message.externalMessageId,
    reply_all_recipients: replyRecipients(mailbox, message),
    updated_at: message.updatedAt.toISOString(),
  };
}
