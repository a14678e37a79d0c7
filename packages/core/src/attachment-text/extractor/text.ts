import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { Extraction, ExtractionJob } from '../extraction.ts';
import { wideCharset } from '../sniff.ts';

const HTML_START =
  /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--[^]*?-->\s*)?<(?:!doctype html|html|head|body|meta|table|div|p|h1)[\s>]/i;
const SEQUENCE_OR_STRAY =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

export async function readText(job: ExtractionJob): Promise<Extraction> {
  const bytes = Buffer.from(job.content.buffer, job.content.byteOffset, job.content.length);
  const charset = job.charset ?? (await charsetOf(bytes));
  const decoded = decode(bytes, charset);
  const found = { truncated: false, charset };

  const label = `${job.contentType} ${job.filename}`;
  if (/^text\/html|\.x?html?$/i.test(label) || HTML_START.test(decoded.slice(0, 4096))) {
    const { visibleText } = await import('@mailstead/mime/codes');
    return { ...found, method: 'text', text: visibleText(decoded) };
  }
  const isTable = /^\w+\/(?:x-)?csv|-separated-values |\.[ct]sv$/i.test(label);
  return { ...found, method: isTable ? 'csv' : 'text', text: decoded };
}

function decode(bytes: Buffer, charset: string): string {
  // iconv-lite has no stateful encodings.
  if (charset === 'iso-2022-jp') return new TextDecoder(charset).decode(bytes);
  if (charset !== 'utf-8' || isUtf8(bytes)) return iconv.decode(bytes, charset);
  // A stray byte in UTF-8 was most likely pasted in from a Windows program.
  return bytes
    .toString('latin1')
    .replace(SEQUENCE_OR_STRAY, (found) =>
      iconv.decode(Buffer.from(found, 'latin1'), found.length > 1 ? 'utf-8' : 'windows-1252'),
    );
}

async function charsetOf(bytes: Buffer): Promise<string> {
  const wide = wideCharset(bytes);
  if (wide) return wide;
  if (isAscii(bytes) && bytes.includes('\x1b$B')) return 'iso-2022-jp';
  if (isUtf8(bytes) || isDamagedUtf8(bytes)) return 'utf-8';
  return declaredCharset(bytes) ?? (await import('./code-page.ts')).guessCodePage(bytes);
}

/** Legacy text holds a valid multi-byte sequence only now and then. */
function isDamagedUtf8(bytes: Buffer): boolean {
  const text = bytes.toString('utf8', 0, 2 ** 20);
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return text.startsWith('\uFEFF') || count(/[^\p{ASCII}\uFFFD]/gu) > 4 * count(/\uFFFD/g);
}

/** In an HTML meta element or an XML declaration. The bytes have already ruled out Unicode. */
function declaredCharset(bytes: Buffer): string | undefined {
  const head = bytes.toString('latin1', 0, 2048).toLowerCase();
  const label = /<(?:meta|\?xml)\s[^<>]*?(?:charset|encoding)\s?=\s?["']?([\w-]+)/.exec(head)?.[1];
  if (!label || /^(?:utf|unicode)/.test(label)) return undefined;
  try {
    // A browser's reading of the label, by which ISO-8859-1 means windows-1252.
    const { encoding } = new TextDecoder(label);
    return iconv.encodingExists(encoding) ? encoding : undefined;
  } catch {
    return undefined;
  }
}
