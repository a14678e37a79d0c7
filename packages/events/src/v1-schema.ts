import { z } from 'zod';
import { authentication, inboundUsage, link, report } from './envelope.ts';

const time = z.iso.datetime();
const addresses = z.array(z.string());

const about = z.object({
  message_id: z.guid().describe('The id that the REST routes use, not the Message-ID header'),
  mailbox_id: z.guid(),
  mailbox_address: z.string(),
});

const received = about
  .extend({
    from: z.string(),
    to: addresses,
    cc: addresses,
    subject: z.string(),
    body_text: z.string(),
    body_html: z.string().nullable(),
    reply_text: z.string().describe('The new text, without the quoted history'),
    body_truncated: z.literal(true).optional().describe('The bodies were cut to fit 1 MiB'),
    thread_id: z.guid(),
    in_reply_to: z.string().nullable(),
    received_at: time,
    authentication: authentication.nullable(),
    report: report.nullable(),
    codes: z.array(z.string()).describe('One-time codes, the likeliest first'),
    links: z.array(link),
    attachments: z.array(
      z.object({
        id: z.guid(),
        filename: z.string(),
        content_type: z.string(),
        size_bytes: z.int(),
        content_id: z.string().nullable(),
        download_url: z.string().describe('Needs no key, and is signed anew for each delivery'),
      }),
    ),
    attachments_dropped: z.literal(true).optional(),
    attachments_dropped_reason: z.enum(['size', 'count', 'both']).optional(),
    account: z
      .object({ inbound_usage: inboundUsage })
      .optional()
      .describe("From half of the plan's monthly cap"),
  })
  .meta({ id: 'ReceivedEventData' });
export type ReceivedData = z.infer<typeof received>;

const withheld = about
  .extend({
    over_limit: z.literal(true),
    received_at: time,
    account: z.object({
      inbound_usage: inboundUsage.optional(),
      upgrade: z.object({
        browser_url: z.string(),
        api_endpoint: z.object({ method: z.literal('POST'), path: z.string() }),
        hint: z.string(),
      }),
    }),
  })
  .meta({ id: 'WithheldEventData', description: "Of a message past the plan's monthly cap" });
export type WithheldData = z.infer<typeof withheld>;

const sent = about
  .extend({
    from: z.string(),
    to: addresses,
    subject: z.string(),
    thread_id: z.guid(),
    sent_at: time,
  })
  .meta({ id: 'SentEventData' });

function envelope<const Name extends string, Data extends z.ZodType>(
  name: Name,
  data: Data,
): z.ZodObject<{ event: z.ZodLiteral<Name>; timestamp: typeof time; data: Data }> {
  return z.object({ event: z.literal(name), timestamp: time, data });
}

/** What SSE frames, the event log and `v1` webhooks carry. */
export const v1Event = z
  .discriminatedUnion('event', [
    envelope('message.received', z.union([received, withheld])),
    envelope('message.sent', sent),
    envelope('message.forwarded', sent),
    envelope('message.delivered', about.extend({ recipients: addresses, delivered_at: time })),
    envelope('message.bounced', about.extend({ bounced_recipients: addresses, bounced_at: time })),
    envelope(
      'message.complaint',
      about.extend({ complained_recipients: addresses, complained_at: time }),
    ),
    envelope('message.failed', about.extend({ failed_recipients: addresses, failed_at: time })),
  ])
  .meta({ id: 'Event' });
export type V1Event = z.infer<typeof v1Event>;
