import type {
  Attachment,
  Direction,
  Message as MessageRow,
  MessageStatus,
  Recipient,
} from '@mailstead/db';
import {
  type Authentication,
  authentication,
  type Link,
  type Report,
  report,
} from '@mailstead/events';
import { findCodes, findLinks } from '@mailstead/mime/codes';
import { z } from 'zod';

export type { Attachment, Direction, MessageStatus, Recipient };

type Unread = 'raw' | 'rawBlobKey' | 'digest' | 'withheld';
type Body = 'bodyText' | 'bodyHtml' | 'replyText' | 'headers';

export type BodyRow = Pick<MessageRow, Body>;

/** A message without its bodies and headers, which is all that most lists need. */
export interface MessageSummary extends Omit<
  MessageRow,
  Unread | Body | 'authentication' | 'report'
> {
  authentication: Authentication | null;
  report: Report | null;
  attachments: Attachment[];
  /** Empty on inbound mail. */
  recipients: Recipient[];
}

/** Empty on outbound mail. */
export interface Findings {
  /** One-time codes, the likeliest first. */
  codes: string[];
  links: Link[];
}

/** A message that may be shown. A withheld one never takes this form. */
export interface Message extends MessageSummary, Findings {
  bodyText: string;
  bodyHtml: string | null;
  /** The new text, without the quoted history. */
  replyText: string;
  headers: Record<string, string>;
}

type Children = Pick<MessageSummary, 'attachments' | 'recipients'>;

const headers = z.record(z.string(), z.string());

export function toSummary(row: Omit<MessageRow, Unread | Body> & Children): MessageSummary {
  return {
    ...row,
    authentication: authentication.nullable().parse(row.authentication),
    report: report.nullable().parse(row.report),
  };
}

export function toMessage(summary: MessageSummary, row: BodyRow): Message {
  const { bodyText, bodyHtml, replyText } = row;
  return {
    ...summary,
    ...findingsOf({ ...summary, bodyText, bodyHtml }),
    bodyText,
    bodyHtml,
    replyText: replyText ?? bodyText.trim(),
    headers: headers.parse(row.headers),
  };
}

/** Worked out on reading, so that it costs nothing before the 250 and improves for old mail too. */
export function findingsOf(
  message: Pick<MessageRow, 'direction' | 'subject' | 'bodyText' | 'bodyHtml'>,
): Findings {
  const { direction, subject, bodyText: text, bodyHtml: html } = message;
  if (direction === 'OUTBOUND') return { codes: [], links: [] };
  return { codes: findCodes({ subject, text }), links: findLinks({ text, html }) };
}
