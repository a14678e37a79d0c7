import { buffer } from 'node:stream/consumers';
import type { Attachment } from '@mailstead/db';
import iconv from 'iconv-lite';
import type { Core } from '../core.ts';
import { invalid, RefusedError } from '../errors.ts';
import { openBlob } from '../files/blobs.ts';
import { type AttachmentText, type Extraction, noText } from './extraction.ts';
import { runExtractor } from './run-extractor.ts';
import { sniffFormat } from './sniff.ts';
import { inTurn } from './turns.ts';

type File = Pick<Attachment, 'accountId' | 'filename' | 'contentType' | 'sizeBytes' | 'blobKey'>;

export interface ExtractOptions {
  /** In characters. The setting is its default and its ceiling. */
  maxLength?: number;
  /** For a text file whose code page was guessed wrongly. */
  charset?: string;
  /** Gives the work up, waiting or running. The result is then `skipped_too_large`. */
  signal?: AbortSignal;
}

/** The text of an attachment, or why it has none. No file makes it throw; a store that is down does. */
export async function extractText(
  core: Core,
  file: File,
  { maxLength = Infinity, charset, signal }: ExtractOptions = {},
): Promise<Extraction> {
  const limits = core.settings.agents;
  if (charset !== undefined && !isCharset(charset)) {
    throw invalid('charset: must name a character set, such as windows-1250', 'charset');
  }
  if (file.sizeBytes > limits.extractionMaxBytes) {
    return noText(
      'skipped_too_large',
      `Text is read from attachments of up to ${limits.extractionMaxBytes} bytes (MAILSTEAD_EXTRACTION_MAX_SIZE); download this one instead`,
    );
  }

  const extraction = await inTurn(file.accountId, limits.extractionConcurrency, async () => {
    if (signal?.aborted) return null;
    const content = await buffer(await openBlob(core, file.blobKey));
    const format = sniffFormat(content);
    if (typeof format !== 'string') return format;
    const job = {
      content,
      format,
      charset,
      filename: file.filename,
      contentType: file.contentType,
      maxLength: Math.min(maxLength, limits.extractionMaxLength),
    };
    return runExtractor(job, limits, signal);
  });
  return extraction ?? noText('skipped_too_large', 'Reading was cut short; try again');
}

/** As `extractText`, but refuses an attachment that has no text. */
export async function requireText(
  core: Core,
  file: File,
  options?: ExtractOptions,
): Promise<AttachmentText> {
  const extraction = await extractText(core, file, options);
  if (extraction.text !== null) return extraction;
  throw new RefusedError({ kind: 'unprocessable' }, extraction.reason);
}

/** iconv-lite also knows names that are transfer encodings, or its own internals. */
function isCharset(name: string): boolean {
  return /^(?!base64|hex|constructor)[a-z\d][\w-]*$/i.test(name) && iconv.encodingExists(name);
}
