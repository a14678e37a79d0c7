import type { EventMessage, MailEvent, WithheldMessage } from './envelope.ts';
import { fitEvent } from './fit.ts';
import type { ReceivedData, V1Event, WithheldData } from './v1-schema.ts';

type About = Pick<ReceivedData, 'message_id' | 'mailbox_id' | 'mailbox_address'>;

function about({ message, mailbox }: MailEvent): About {
  return { message_id: message.id, mailbox_id: mailbox.id, mailbox_address: mailbox.address };
}

function receivedData(event: MailEvent, message: EventMessage, truncated: boolean): ReceivedData {
  const { usage } = event.detail;
  // Not a spread of `about`: as the first field, that makes Node 20 build new hidden classes each time.
  return {
    message_id: message.id,
    mailbox_id: event.mailbox.id,
    mailbox_address: event.mailbox.address,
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
    received_at: message.createdAt.toISOString(),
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
    ...(usage && { account: { inbound_usage: usage } }),
  };
}

function withheldData(event: MailEvent, { createdAt, upgrade }: WithheldMessage): WithheldData {
  return {
    over_limit: true,
    ...about(event),
    received_at: createdAt.toISOString(),
    account: {
      inbound_usage: event.detail.usage,
      upgrade: {
        browser_url: upgrade.browserUrl,
        api_endpoint: upgrade.apiEndpoint,
        hint: upgrade.hint,
      },
    },
  };
}

function payloadOf(source: MailEvent, message: EventMessage, truncated: boolean): V1Event {
  const { type: event } = source;
  const { recipients = [] } = source.detail;
  const timestamp = source.occurredAt.toISOString();
  const ids = about(source);
  switch (event) {
    case 'message.received':
      return { event, timestamp, data: receivedData(source, message, truncated) };
    case 'message.sent':
    case 'message.forwarded': {
      const { fromAddress: from, toAddresses: to, subject, threadId } = message;
      const data = { ...ids, from, to, subject, thread_id: threadId, sent_at: timestamp };
      return { event, timestamp, data };
    }
    case 'message.delivered':
      return { event, timestamp, data: { ...ids, recipients, delivered_at: timestamp } };
    case 'message.bounced': {
      const data = { ...ids, bounced_recipients: recipients, bounced_at: timestamp };
      return { event, timestamp, data };
    }
    case 'message.complaint': {
      const data = { ...ids, complained_recipients: recipients, complained_at: timestamp };
      return { event, timestamp, data };
    }
    case 'message.failed': {
      const data = { ...ids, failed_recipients: recipients, failed_at: timestamp };
      return { event, timestamp, data };
    }
  }
}

/** The JSON of a `V1Event`. */
export function renderV1Event(event: MailEvent): string {
  const { message } = event;
  if (!('withheld' in message))
    return fitEvent(message, (fitted, truncated) => payloadOf(event, fitted, truncated));
  return JSON.stringify({
    event: 'message.received',
    timestamp: event.occurredAt.toISOString(),
    data: withheldData(event, message),
  } satisfies V1Event);
}
