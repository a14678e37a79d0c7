import { type Format, noText, type NoText, READABLE } from './extraction.ts';

const SAMPLE_BYTES = 4096;

const OTHER_FORMATS: [signature: RegExp, name: string][] = [
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|II\*\0|MM\0\*)/s, 'an image'],
  [/^\xd0\xcf.\xe0\xa1\xb1/, 'an old or password-protected Office file'],
  [/^\{\\rtf/, 'an RTF document'],
];

/** Goes by the bytes, since mail programs label most files application/octet-stream, or wrongly. */
export function sniffFormat(content: Buffer): Format | NoText {
  const head = content.toString('latin1', 0, SAMPLE_BYTES);
  // Readers accept a PDF header anywhere in the first kilobyte.
  if (/^(?:[^]{0,1024}[\r\n])?(?:\xef\xbb\xbf|\s{0,64})%PDF-\d/.test(head)) return 'pdf';
  if (head.startsWith('PK\x03\x04')) return 'zip';

  const other = OTHER_FORMATS.find(([signature]) => signature.test(head))?.[1];
  if (!other && (wideCharset(content) || !isBinary(head))) return 'text';
  return noText('unsupported', `This attachment is ${other ?? 'a binary file'}. ${READABLE}`);
}

/** UTF-16 or UTF-32, known by a byte-order mark or by where its zero bytes fall. */
export function wideCharset(content: Buffer): string | undefined {
  const start = content.toString('hex', 0, 4);
  if (start === 'fffe0000') return 'utf-32le';
  if (start === '0000feff') return 'utf-32be';
  if (start.startsWith('fffe')) return 'utf-16le';
  if (start.startsWith('feff')) return 'utf-16be';

  const sample = content.subarray(0, SAMPLE_BYTES);
  const zerosAt = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < Math.max(2, sample.length / 40)) return undefined;
  if (odd > 10 * even) return 'utf-16le';
  return even > 10 * odd ? 'utf-16be' : undefined;
}

/** Text has a stray control character at most. Random bytes have one in ten. */
function isBinary(head: string): boolean {
  // eslint-disable-next-line no-control-regex
  const controls = head.match(/[\0-\x08\x0e-\x19\x1c-\x1f]/g)?.length ?? 0;
  return controls > Math.max(1, head.length / 50);
}
