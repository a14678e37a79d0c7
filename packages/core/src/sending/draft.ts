import type { OutgoingAttachment } from '@mailstead/mime/compose';
import { normalizeAddress } from '@mailstead/mime/parse';
import { invalid } from '../errors.ts';

/** A message to send, as every dialect describes it. */
export interface Draft {
  to: string[];
  cc?: string[];
  bcc?: string[];
  replyTo?: string[];
  subject: string;
  text: string;
  html?: string | null;
  /** The parent's RFC 5322 Message-ID, with or without angle brackets. */
  inReplyTo?: string | null;
  files?: OutgoingAttachment[];
}

export function checkAddresses(field: string, given: string[] = []): string[] {
  return given.map((text) => {
    const address = normalizeAddress(text);
    if (!address)
      throw invalid(
        `${field}: ${JSON.stringify(text.slice(0, 100))} is not an email address`,
        field,
      );
    return address;
  });
}
