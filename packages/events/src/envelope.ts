import { z } from 'zod';

export const eventType = z.enum([
  'message.received',
  'message.sent',
  'message.forwarded',
  'message.delivered',
  'message.bounced',
  'message.complaint',
  'message.failed',
]);
export type EventType = z.infer<typeof eventType>;

/** Sent to a webhook on request. It is in no log, and has a name of its own so that no agent answers it. */
export const TEST_EVENT = 'webhook.test';

/** The month's inbound usage, in the one shape that events and REST share. */
export const inboundUsage = z.object({
  current: z.int(),
  limit: z.int(),
  percentage: z.int(),
  reset_date: z.string(),
  status: z.enum(['approaching', 'near', 'limit_reached']),
});
export type InboundUsage = z.infer<typeof inboundUsage>;

/** What the log keeps of an event besides its type and its message's id. */
export const eventDetail = z.object({
  recipients: z.array(z.string()).optional(),
  usage: inboundUsage.optional(),
});
export type EventDetail = z.infer<typeof eventDetail>;

/** Results as RFC 8601 spells them, such as `pass`, `fail` or `none`. */
export const authentication = z.object({ spf: z.string(), dkim: z.string(), dmarc: z.string() });
export type Authentication = z.infer<typeof authentication>;

export const report = z.object({
  kind: z.enum(['hard-bounce', 'soft-bounce', 'complaint', 'auto-reply']),
  recipients: z.array(z.string()),
});
export type Report = z.infer<typeof report>;

export const link = z.object({ url: z.string(), text: z.string() });
export type Link = z.infer<typeof link>;

export interface Upgrade {
  browserUrl: string;
  apiEndpoint: { method: 'POST'; path: '/v1/billing/upgrade' };
  hint: string;
}

export interface EventAttachment {
  id: string;
  filename: string;
  contentType: string;
  contentId: string | null;
  sizeBytes: number;
  /** Signed when the event was loaded. */
  downloadUrl: string;
}

export interface EventMessage {
  id: string;
  threadId: string;
  direction: 'INBOUND' | 'OUTBOUND';
  messageId: string;
  inReplyTo: string | null;
  fromAddress: string;
  toAddresses: string[];
  ccAddresses: string[];
  bccAddresses: string[];
  subject: string;
  snippet: string;
  bodyText: string;
  /** The characters in the whole text, of which `bodyText` may be only the start. */
  bodyLength: number;
  bodyHtml: string | null;
  replyText: string;
  authentication: Authentication | null;
  report: Report | null;
  codes: string[];
  links: Link[];
  attachments: EventAttachment[];
  attachmentsDropped: 'size' | 'count' | 'both' | null;
  createdAt: Date;
}

/** All that an event may say of a message past the monthly cap. */
export interface WithheldMessage {
  withheld: true;
  id: string;
  createdAt: Date;
  upgrade: Upgrade;
}

/** An event with its message loaded, ready to be rendered in any dialect. */
export interface MailEvent {
  /** The same on every channel and every replay. */
  id: string;
  sequence: number;
  type: EventType;
  occurredAt: Date;
  detail: EventDetail;
  mailbox: { id: string; address: string; externalId: string | null };
  message: EventMessage | WithheldMessage;
}
