import type {
  EventAttachment,
  EventMessage,
  EventType,
  MailEvent,
  WithheldMessage,
} from './envelope.ts';
import { fitEvent } from './fit.ts';

/** The address-keyed API knows no complaints, and reports them as bounces. */
export function addressEventType(type: EventType): Exclude<EventType, 'message.complaint'> {
  return type === 'message.complaint' ? 'message.bounced' : type;
}

/** The status that the event gave its message, which may have moved on by the time of a retry. */
const STATUS = {
  'message.received': 'received',
  'message.sent': 'sent',
  'message.forwarded': 'sent',
  'message.delivered': 'delivered',
  'message.bounced': 'bounced',
  'message.failed': 'failed',
};

const NO_BODY = {
  body: null,
  body_state: null,
  body_truncated: null,
  body_total_chars: null,
  body_included_chars: null,
};

function bodyFields({ bodyText, bodyLength }: EventMessage, truncated: boolean): object {
  return {
    body: bodyText,
    body_state: truncated ? 'truncated' : 'complete',
    body_truncated: truncated,
    body_total_chars: bodyLength,
    body_included_chars: truncated ? Array.from(bodyText).length : bodyLength,
  };
}

/** A sent inline image is no attachment. Received files all count: Gmail gives each a Content-ID. */
export function hasAttachments(message: {
  direction: EventMessage['direction'];
  attachments: Pick<EventAttachment, 'contentId' | 'contentType'>[];
}): boolean {
  return message.attachments.some(
    ({ contentId, contentType }) =>
      message.direction === 'INBOUND' || contentId === null || !contentType.startsWith('image/'),
  );
}

function messageFields(message: EventMessage): object {
  const inbound = message.direction === 'INBOUND';
  return {
    id: message.id,
    thread_id: message.threadId,
    message_id: message.messageId,
    from_address: message.fromAddress,
    to_addresses: message.toAddresses,
    cc_addresses: message.ccAddresses,
    bcc_addresses: inbound ? null : message.bccAddresses,
    subject: message.subject,
    snippet: message.snippet,
    direction: inbound ? 'inbound' : 'outbound',
    has_attachments: hasAttachments(message),
    created_at: message.createdAt,
  };
}

/** Typed clients expect every key, so they stay, empty. */
function withheldFields({ id, createdAt }: WithheldMessage): object {
  return {
    id,
    thread_id: null,
    message_id: '',
    from_address: '',
    to_addresses: [],
    cc_addresses: [],
    bcc_addresses: null,
    subject: null,
    snippet: null,
    direction: 'inbound',
    has_attachments: false,
    created_at: createdAt,
    ...NO_BODY,
    body_state: 'unavailable',
    over_limit: true,
  };
}

/** The JSON that `address` webhooks carry. */
export function renderAddressEvent(event: MailEvent): string {
  const { message, mailbox } = event;
  const type = addressEventType(event.type);
  const envelope = (fields: object): object => ({
    id: `evt_${event.id}`,
    event_type: type,
    timestamp: event.occurredAt,
    data: {
      message: {
        ...fields,
        mailbox_id: mailbox.id,
        email_address: mailbox.address,
        status: STATUS[type],
      },
      contacts: [],
      agent_identities: [],
    },
  });

  if ('withheld' in message) return JSON.stringify(envelope(withheldFields(message)));
  return fitEvent({ ...message, bodyHtml: null }, (fitted, truncated) =>
    envelope({
      ...messageFields(fitted),
      ...(type === 'message.received' ? bodyFields(fitted, truncated) : NO_BODY),
    }),
  );
}
