import type { Readable } from 'node:stream';

export interface ParseLimits {
  /** A larger part is dropped, with the reason `size`. */
  maxAttachmentBytes: number;
  /** Further parts are dropped, with the reason `count`. */
  maxAttachments: number;
  /** `text` and `html` are each cut at this many bytes. The raw message keeps the rest. */
  maxBodyBytes: number;
  maxHeaderBytes: number;
  maxParts: number;
  maxDepth: number;
}

export interface ParseOptions<Saved> {
  limits: ParseLimits;
  /**
   * Takes the decoded bytes of one attachment. `content` ends early for a part that turns out to
   * be too large, and that part's result is left out of `attachments`. A rejection here is the
   * caller's failure, not the message's, and rejects the parse.
   */
  saveAttachment: (content: Readable) => Promise<Saved>;
}

export interface ParsedAttachment<Saved> {
  /** Safe as a file name, and unique within the message. */
  filename: string;
  contentType: string;
  /** Without angle brackets. */
  contentId: string | null;
  size: number;
  saved: Saved;
}

export type DropReason = 'size' | 'count' | 'both';

export type ExceededLimit = 'header' | 'parts' | 'depth';

/** A machine-readable part of a report, such as `message/delivery-status`, as bounded text. */
export interface ReportPart {
  contentType: string;
  text: string;
}

/** Every string is well-formed Unicode without NUL, so PostgreSQL and JSON take it. */
export interface ParsedMessage<Saved = unknown> {
  /** Message ids are in angle brackets. */
  messageId: string | null;
  inReplyTo: string | null;
  references: string[];
  /** Addresses are bare. `from` is empty when the message names no author. */
  from: string;
  fromName: string | null;
  to: string[];
  cc: string[];
  replyTo: string[];
  subject: string;
  /** Derived from `html` when the message has no text part. */
  text: string;
  html: string | null;
  /** Decoded values by lower-case name. The values of a repeated header are joined by LF. */
  headers: Record<string, string>;
  attachments: ParsedAttachment<Saved>[];
  dropped: DropReason | null;
  /** Status and feedback parts, and the header block of an enclosed message, in message order. */
  reportParts: ReportPart[];
  /** Set when the message broke a limit on its structure, so only its beginning was read. */
  limitExceeded: ExceededLimit | null;
}
