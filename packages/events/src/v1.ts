import type { EventMessage, MailEvent, WithheldMessage } from './envelope.ts';
import { fitEvent } from './fit.ts';

function receivedData({ detail }: MailEvent, message: EventMessage, truncated: boolean): object {
  return {
    from: message.fromAddress,
    to: message.toAddresses,
    cc: message.ccAddresses,
    subject: message.subject,
    body_text: message.bodyText,
    body_html: message.bodyHtml,
    reply_text: message.replyText,
    ...(truncated && { body_truncated: true }),
    thread_id: message.threadId,
    in_reply_to: message.inReplyTo,
    received_at: message.createdAt,
    authentication: message.authentication,
    report: message.report,
    codes: message.codes,
    links: message.links,
    attachments: message.attachments.map((attachment) => ({
      id: attachment.id,
      filename: attachment.filename,
      content_type: attachment.contentType,
      size_bytes: attachment.sizeBytes,
      content_id: attachment.contentId,
      download_url: attachment.downloadUrl,
    })),
    ...(message.attachmentsDropped && {
      attachments_dropped: true,
      attachments_dropped_reason: message.attachmentsDropped,
    }),
    ...(detail.usage && { account: { inbound_usage: detail.usage } }),
  };
}

function stubData({ detail }: MailEvent, { createdAt, upgrade }: WithheldMessage): object {
  return {
    over_limit: true,
    received_at: createdAt,
    account: {
      inbound_usage: detail.usage,
      upgrade: {
        browser_url: upgrade.browserUrl,
        api_endpoint: upgrade.apiEndpoint,
        hint: upgrade.hint,
      },
    },
  };
}

function dataOf(event: MailEvent, message: EventMessage, truncated: boolean): object {
  const { occurredAt } = event;
  const { recipients = [] } = event.detail;
  switch (event.type) {
    case 'message.received':
      return receivedData(event, message, truncated);
    case 'message.sent':
    case 'message.forwarded':
      return {
        from: message.fromAddress,
        to: message.toAddresses,
        subject: message.subject,
        thread_id: message.threadId,
        sent_at: occurredAt,
      };
    case 'message.delivered':
      return { recipients, delivered_at: occurredAt };
    case 'message.bounced':
      return { bounced_recipients: recipients, bounced_at: occurredAt };
    case 'message.complaint':
      return { complained_recipients: recipients, complained_at: occurredAt };
    case 'message.failed':
      return { failed_recipients: recipients, failed_at: occurredAt };
  }
}

/** The JSON that SSE frames and v1 webhooks carry. */
export function renderV1Event(event: MailEvent): string {
  const { message, mailbox } = event;
  const envelope = (data: object): object => ({
    event: event.type,
    timestamp: event.occurredAt,
    data: {
      message_id: message.id,
      mailbox_id: mailbox.id,
      mailbox_address: mailbox.address,
      ...data,
    },
  });
  if ('withheld' in message) return JSON.stringify(envelope(stubData(event, message)));
  return fitEvent(message, (fitted, truncated) => envelope(dataOf(event, fitted, truncated)));
}
