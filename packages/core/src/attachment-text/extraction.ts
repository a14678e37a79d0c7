export const TEXT_METHODS = ['pdf', 'office', 'csv', 'text'] as const;

export interface AttachmentText {
  method: (typeof TEXT_METHODS)[number];
  text: string;
  truncated: boolean;
  /** What the bytes were read as, which for a legacy code page is a guess. Null for PDF and DOCX. */
  charset: string | null;
}

export interface NoText {
  method: 'unsupported' | 'pdf_error' | 'skipped_too_large';
  text: null;
  /** For the caller: the cause, and what to do. */
  reason: string;
}

export type Extraction = AttachmentText | NoText;

/** What the extractor process is sent. */
export interface ExtractionJob {
  content: Uint8Array;
  format: Format;
  filename: string;
  contentType: string;
  charset: string | undefined;
  maxLength: number;
}

export type Format = 'pdf' | 'zip' | 'text';

export const READABLE = 'Text is read from PDF, DOCX, CSV, HTML and plain text';

export function noText(method: NoText['method'], reason: string): NoText {
  return { method, text: null, reason };
}

/** Cuts between characters, never within a surrogate pair. */
export function cutText(text: string, maxLength: number): { text: string; truncated: boolean } {
  if (text.length <= maxLength) return { text, truncated: false };
  return { text: text.slice(0, maxLength).replace(/[\ud800-\udbff]$/, ''), truncated: true };
}
