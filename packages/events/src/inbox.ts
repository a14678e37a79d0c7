import type { EventAttachment, MailEvent } from './envelope.ts';
import { fitEvent } from './fit.ts';

export interface InboxDelivery {
  attempt: number;
  publicUrl: string;
}

type File = Pick<EventAttachment, 'id' | 'filename' | 'contentType' | 'sizeBytes'>;

/** An attachment as events and the inbox routes list it. Its URL needs the API key. */
export function inboxAttachment(
  publicUrl: string,
  messageId: string,
  { id, filename, contentType, sizeBytes }: File,
): File & { url: string } {
  // A path that ends in /text belongs to another route.
  const name = filename === 'text' ? id : encodeURIComponent(filename);
  const url = `${publicUrl}/v1/attachments/${messageId}/${name}`;
  return { id, filename, contentType, sizeBytes, url };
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
      attachments: fitted.attachments.map((file) => inboxAttachment(publicUrl, fitted.id, file)),
      // It keeps an agent from answering a bounce or an out-of-office note.
      auto_replyable: fitted.report === null,
      received_at: fitted.createdAt,
    },
  }));
}
