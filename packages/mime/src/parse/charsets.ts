import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import libmime from 'libmime';

/** Labels that mail programs put on any text, so that the bytes know better. */
const DEFAULT_LABELS = /^(?:(?:US-)?ASCII|UTF-8|ISO-8859-1|WINDOWS-1252|CP1252)$/i;
/** iconv-lite knows these names, but they are not character sets. */
const NOT_CHARSETS = /^(?:base64|hex|binary)$/i;
const ISO_2022_JP = /^(?:(?:cs)?ISO-?2022-?JP|JIS|CP5022)/i;
const SHIFT_TO_KANJI = '\x1b$B';
const SHIFT_TO_ASCII = '\x1b(B';

/** Decodes text whose charset label may be missing, unknown, an alias or wrong. */
export function decodeText(bytes: Buffer, label: string | null): string {
  const charset = charsetOfByteOrderMark(bytes) ?? libmime.normalizeCharset(label);
  if (ISO_2022_JP.test(charset)) return decodeJapanese(bytes);
  if (DEFAULT_LABELS.test(charset) || NOT_CHARSETS.test(charset)) return decodeUnlabelled(bytes);
  // The suffix of ISO-8859-8-I and its kin gives the writing direction alone (RFC 1556).
  const codec = charset.replace(/-[IE]$/i, '');
  return iconv.encodingExists(codec) ? iconv.decode(bytes, codec) : decodeUnlabelled(bytes);
}

/** The charset that an HTML document declares for itself. */
export function charsetOfHtml(bytes: Buffer): string | null {
  const head = bytes.toString('latin1', 0, 2048);
  const label = /<meta\s[^<>]*?charset\s?=\s?["']?([\w-]+)/i.exec(head)?.[1];
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  return label && !/^(?:utf|unicode)/i.test(label) ? label : null;
}

function charsetOfByteOrderMark(bytes: Buffer): string | null {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000') return 'UTF-32';
  if (start.startsWith('efbbbf')) return 'UTF-8';
  return start.startsWith('fffe') || start.startsWith('feff') ? 'UTF-16' : null;
}

function decodeUnlabelled(bytes: Buffer): string {
  if (bytes.includes(SHIFT_TO_KANJI) && bytes.includes(SHIFT_TO_ASCII)) {
    return decodeIso2022Jp(bytes);
  }
  const text = bytes.toString().replace(/^\uFEFF/, '');
  // One whole multi-byte character shows damaged UTF-8; legacy text hardly ever holds one.
  if (isUtf8(bytes) || /[^\p{ASCII}\uFFFD]/u.test(text)) return text;
  return iconv.decode(bytes, 'windows-1252');
}

/** ISO-2022-JP has seven bits, but Japanese software puts its label on the other encodings too. */
function decodeJapanese(bytes: Buffer): string {
  if (isAscii(bytes) || bytes.includes(SHIFT_TO_KANJI)) return decodeIso2022Jp(bytes);
  if (isUtf8(bytes)) return bytes.toString();
  const asEucJp = iconv.decode(bytes, 'euc-jp');
  return asEucJp.includes('\uFFFD') ? iconv.decode(bytes, 'shift_jis') : asEucJp;
}

function decodeIso2022Jp(bytes: Buffer): string {
  // Joined encoded words shift out and straight back in, which the decoder takes for an error.
  const joined = bytes.toString('latin1').replaceAll(`${SHIFT_TO_ASCII}\x1b`, '\x1b');
  return new TextDecoder('iso-2022-jp').decode(Buffer.from(joined, 'latin1'));
}
