import type { MailEvent } from './envelope.ts';
import { fitEvent } from './fit.ts';

export interface InboxDelivery {
  attempt: number;
  publicUrl: string;
}

/** Where the inbox routes serve an attachment. It needs the API key. */
export function inboxAttachmentUrl(publicUrl: string, messageId: string, filename: string): string {
  return `${publicUrl}/v1/attachments/${messageId}/${encodeURIComponent(filename)}`;
}

/** The JSON that WebSocket messages and `inbox` webhooks carry. */
export function renderInboxEvent(event: MailEvent, { attempt, publicUrl }: InboxDelivery): string {
  const { message, mailbox } = event;
  const envelope = {
    event: event.type,
    event_id: event.id,
    occurred_at: event.occurredAt,
    delivered_at: new Date(),
    attempt,
    inbox_id: mailbox.id,
    external_id: mailbox.externalId,
    recipients: event.detail.recipients,
  };

  if ('withheld' in message) {
    // Clients read these keys without checking, so they stay, empty.
    const empty = {
      rfc_message_id: '',
      from: '',
      cc: [],
      subject: '',
      body_text: '',
      attachments: [],
    };
    return JSON.stringify({
      ...envelope,
      over_limit: true,
      thread_id: null,
      message: { id: message.id, to: mailbox.address, ...empty, received_at: message.createdAt },
    });
  }

  return fitEvent({ ...message, bodyHtml: null }, (fitted, truncated) => ({
    ...envelope,
    thread_id: fitted.threadId,
    message: {
      id: fitted.id,
      rfc_message_id: fitted.messageId,
      from: fitted.fromAddress,
      to: fitted.direction === 'INBOUND' ? mailbox.address : (fitted.toAddresses[0] ?? ''),
      cc: fitted.ccAddresses,
      subject: fitted.subject,
      body_text: fitted.bodyText,
      ...(truncated && { body_truncated: true }),
      attachments: fitted.attachments.map(({ filename, contentType, sizeBytes }) => ({
        filename,
        contentType,
        sizeBytes,
        url: inboxAttachmentUrl(publicUrl, fitted.id, filename),
      })),
      received_at: fitted.createdAt,
    },
  }));
}
