import type { NamedAddress } from '../parse/addresses.ts';

export type { NamedAddress };

export interface OutgoingAttachment {
  filename: string;
  contentType: string;
  /** Makes the part an inline image that the HTML can name as `cid:`. */
  contentId: string | null;
  content: Buffer;
}

/** Everything that goes into the MIME. Bcc is not here: it belongs to the envelope alone. */
export interface Composition {
  /** Message ids are in angle brackets. */
  messageId: string;
  inReplyTo: string | null;
  references: string[];
  date: Date;
  from: string;
  fromName: string | null;
  to: (string | NamedAddress)[];
  cc: (string | NamedAddress)[];
  replyTo: (string | NamedAddress)[];
  subject: string;
  text: string;
  html: string | null;
  headers: Record<string, string>;
  attachments: OutgoingAttachment[];
}
