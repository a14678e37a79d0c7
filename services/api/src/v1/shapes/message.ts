import type { Message } from '@mailstead/core/messages';
import { authentication, link, report } from '@mailstead/events';
import { z } from 'zod';
import { id, time } from '../../routing/fields.ts';
import { attachmentShape, presentAttachment } from './attachment.ts';

export const direction = z.enum(['INBOUND', 'OUTBOUND']);
const status = z.enum([
  'QUEUED',
  'SENT',
  'DELIVERED',
  'BOUNCED',
  'COMPLAINED',
  'FAILED',
  'RECEIVED',
]);
const addresses = z.array(z.string());

export const messageShape = z
  .object({
    id,
    mailboxId: id,
    threadId: id,
    direction,
    messageId: z.string().describe('The RFC 5322 Message-ID, in angle brackets'),
    inReplyTo: z.string().nullable(),
    fromAddress: z.string(),
    fromName: z.string().nullable(),
    toAddresses: addresses,
    ccAddresses: addresses,
    bccAddresses: addresses,
    subject: z.string(),
    bodyText: z.string(),
    bodyHtml: z.string().nullable(),
    replyText: z.string().describe('The new text, without the quoted history'),
    headers: z.record(z.string(), z.string()),
    authentication: authentication.nullable().describe('Null when the sender was not checked'),
    report: report.nullable().describe('Set on a bounce, a complaint or an automatic reply'),
    codes: z.array(z.string()).describe('One-time codes, the likeliest first'),
    links: z.array(link).describe('Confirmation and sign-in links first'),
    status,
    recipients: z
      .array(
        z.object({ address: z.string(), status, reply: z.string().nullable(), updatedAt: time }),
      )
      .describe('What became of an outbound message for each address'),
    sandbox: z.boolean().describe('Sent in the sandbox, so outside recipients got nothing'),
    externalMessageId: z.string().nullable(),
    isRead: z.boolean(),
    isStarred: z.boolean(),
    hasAttachments: z.boolean(),
    attachmentsDropped: z.boolean(),
    attachmentsDroppedReason: z.enum(['size', 'count', 'both']).nullable(),
    overLimit: z.boolean(),
    overLimitReason: z.string().nullable(),
    eventDispatchedAt: time.nullable(),
    pendingSseEventData: z.null(),
    createdAt: time,
    attachments: z.array(attachmentShape),
  })
  .meta({ id: 'Message' });

export function presentMessage(message: Message): z.infer<typeof messageShape> {
  const createdAt = message.createdAt.toISOString();
  return {
    id: message.id,
    mailboxId: message.mailboxId,
    threadId: message.threadId,
    direction: message.direction,
    messageId: message.messageId,
    inReplyTo: message.inReplyTo,
    fromAddress: message.fromAddress,
    fromName: message.fromName,
    toAddresses: message.toAddresses,
    ccAddresses: message.ccAddresses,
    bccAddresses: message.bccAddresses,
    subject: message.subject,
    bodyText: message.bodyText,
    bodyHtml: message.bodyHtml,
    replyText: message.replyText,
    headers: message.headers,
    authentication: message.authentication,
    report: message.report,
    codes: message.codes,
    links: message.links,
    status: message.status,
    recipients: message.recipients.map(({ address, status, reply, updatedAt }) => ({
      address,
      status,
      reply,
      updatedAt: updatedAt.toISOString(),
    })),
    sandbox: message.sandbox,
    externalMessageId: message.externalMessageId,
    isRead: message.isRead,
    isStarred: message.isStarred,
    hasAttachments: message.attachments.length > 0,
    attachmentsDropped: message.attachmentsDropped !== null,
    attachmentsDroppedReason: message.attachmentsDropped,
    // A message that is over the limit is never shown.
    overLimit: false,
    overLimitReason: null,
    eventDispatchedAt: message.direction === 'INBOUND' ? createdAt : null,
    pendingSseEventData: null,
    createdAt,
    attachments: message.attachments.map((attachment) =>
      presentAttachment(attachment, message.direction),
    ),
  };
}
