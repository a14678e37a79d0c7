import type { OutgoingAttachment } from '@mailstead/mime/compose';

/** What the caller writes, whether in a new message, a reply or a forward. */
export interface Content {
  /** Derived from `html` when missing. */
  text?: string | null;
  html?: string | null;
  replyTo?: string[] | null;
  /** Those with other than the allowed names are dropped. */
  headers?: Record<string, string> | null;
  /** Ids of uploads, or of attachments of earlier messages. */
  uploadIds?: string[] | null;
  /** Files that came inside the request. */
  files?: OutgoingAttachment[] | null;
}

/** Each is `ada@example.com` or `Ada <ada@example.com>`. */
export interface Addressees {
  to?: string[] | null;
  cc?: string[] | null;
  bcc?: string[] | null;
}

export interface Draft extends Content, Addressees {
  subject: string;
  /** The parent's RFC 5322 Message-ID, with or without angle brackets. */
  inReplyTo?: string | null;
  /** Joins this thread. Without `inReplyTo`, its newest message is the parent. */
  threadId?: string | null;
}

/** `to` replaces the addresses worked out from the parent; `cc` and `bcc` add to them. */
export interface Reply extends Content, Addressees {
  /** Answers everyone on the parent, and not its sender alone. */
  all?: boolean | null;
  /** Quotes the parent below the reply. */
  quote?: boolean | null;
  subject?: string | null;
}

export interface Forwarding extends Content, Addressees {
  /** Default: `inline`. */
  mode?: 'inline' | 'wrapped' | null;
  /** Default: true. A wrapped original always has its attachments. */
  includeAttachments?: boolean | null;
  subject?: string | null;
}

export interface SendOptions {
  idempotencyKey?: string;
  /** Refuses `files` of a type that runs when opened. */
  refuseExecutables?: boolean;
}
