import type { EventMessage } from './envelope.ts';

/** Clients abort a stream on a frame over 1 MiB. The margin is for the frame's other lines. */
export const MAX_EVENT_BYTES = 2 ** 20 - 1024;

/** The start of `text` that takes at most `maxBytes` as a JSON string, cut between characters. */
function cut(text: string, maxBytes: number): string {
  let length = Math.min(text.length, maxBytes);
  for (;;) {
    const start =
      length === text.length ? text : text.slice(0, length).replace(/[\ud800-\udbff]$/, '');
    const bytes = Buffer.byteLength(JSON.stringify(start)) - 2;
    if (bytes <= maxBytes) return start;
    length = Math.floor((length * maxBytes) / bytes);
  }
}

/** Mail can also be huge in its headers, which no reader needs in full. */
function withShortHeaders(message: EventMessage): EventMessage {
  const list = (addresses: string[]): string[] =>
    addresses.slice(0, 200).map((address) => cut(address, 320));
  return {
    ...message,
    subject: cut(message.subject, 16_384),
    messageId: cut(message.messageId, 32_768),
    inReplyTo: message.inReplyTo && cut(message.inReplyTo, 32_768),
    fromAddress: cut(message.fromAddress, 320),
    toAddresses: list(message.toAddresses),
    ccAddresses: list(message.ccAddresses),
    bccAddresses: list(message.bccAddresses),
    links: message.links.filter((link) => Buffer.byteLength(JSON.stringify(link)) <= 2048),
    attachments: message.attachments.slice(0, 100).map((attachment) => ({
      ...attachment,
      contentType: cut(attachment.contentType, 255),
      contentId: attachment.contentId && cut(attachment.contentId, 998),
    })),
    report: message.report && { ...message.report, recipients: list(message.report.recipients) },
  };
}

/** Renders a message's event as JSON, cutting its bodies as little as the size limit allows. */
export function fitEvent(
  message: EventMessage,
  render: (message: EventMessage, truncated: boolean) => object,
): string {
  const whole = JSON.stringify(render(message, false));
  if (whole.length * 3 <= MAX_EVENT_BYTES || Buffer.byteLength(whole) <= MAX_EVENT_BYTES)
    return whole;

  const short = withShortHeaders(message);
  for (let share = MAX_EVENT_BYTES; ; share = Math.floor(share * 0.75)) {
    const bodyText = cut(message.bodyText, share);
    const bodyHtml = message.bodyHtml && cut(message.bodyHtml, share);
    const replyText = cut(message.replyText, share);
    const truncated = bodyText !== message.bodyText || bodyHtml !== message.bodyHtml;
    const json = JSON.stringify(render({ ...short, bodyText, bodyHtml, replyText }, truncated));
    if (share === 0 || Buffer.byteLength(json) <= MAX_EVENT_BYTES) return json;
  }
}
