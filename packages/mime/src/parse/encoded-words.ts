import { decodeText } from './charsets.ts';

/** RFC 2047 §2, with the language suffix of RFC 2231 §5. */
const ENCODED_WORD = /=\?([^?*\s]*)(?:\*[^?\s]*)?\?([BQ])\?([^?]*)\?=/gi;

/** Decodes the encoded words of a header value, as forgiving of charsets as a body is. */
export function decodeWords(value: string): string {
  if (!value.includes('=?')) return value;
  let decoded = '';
  let position = 0;
  // Senders cut words in the middle of a character, so neighbours are decoded together.
  let run: Buffer[] = [];
  let runCharset = '';
  const endRun = (): void => {
    if (run.length > 0) decoded += decodeText(Buffer.concat(run), runCharset);
    run = [];
  };

  for (const match of value.matchAll(ENCODED_WORD)) {
    const [word, label = '', encoding = '', payload = ''] = match;
    const charset = label.toLowerCase();
    const gap = value.slice(position, match.index);
    // RFC 2047 §6.2: white space between two encoded words is not part of the text.
    const adjacent = run.length > 0 && gap.trim() === '';
    if (!adjacent || charset !== runCharset) endRun();
    if (!adjacent) decoded += gap;
    run.push(encoding.toUpperCase() === 'B' ? Buffer.from(payload, 'base64') : decodeQ(payload));
    runCharset = charset;
    position = match.index + word.length;
  }
  endRun();
  return decoded + value.slice(position);
}

function decodeQ(payload: string): Buffer {
  const octets = Buffer.from(payload.replaceAll('_', ' '))
    .toString('latin1')
    .replace(/=([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(octets, 'latin1');
}
