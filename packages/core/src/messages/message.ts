import type {
  Attachment,
  Direction,
  Message as MessageRow,
  MessageStatus,
  Recipient,
} from '@mailstead/db';
import { type Authentication, authentication, type Report, report } from '@mailstead/events';
import { z } from 'zod';

export type { Attachment, Direction, MessageStatus, Recipient };

type Unread = 'raw' | 'rawBlobKey' | 'digest' | 'withheld';
type Body = 'bodyText' | 'bodyHtml' | 'replyText' | 'headers';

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

/** A message that may be shown. A withheld one never takes this form. */
export interface Message extends MessageSummary {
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

export function toMessage(row: Omit<MessageRow, Unread> & Children): Message {
  const { bodyText, bodyHtml, replyText } = row;
  return {
    ...toSummary(row),
    bodyText,
    bodyHtml,
    replyText: replyText ?? bodyText,
    headers: headers.parse(row.headers),
  };
}
