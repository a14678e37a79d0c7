import { analyse } from 'chardet';
import iconv from 'iconv-lite';

const SAMPLE_BYTES = 32 * 1024;

/** The commonest first, each with the other name under which chardet may report it. */
const CODE_PAGES = [
  ['windows-1252', 'iso-8859-1'],
  ['windows-1250', 'iso-8859-2'],
  ['windows-1251'],
  ['shift_jis'],
  ['euc-kr'],
  ['gb18030'],
  ['big5'],
  ['euc-jp'],
  ['windows-1254', 'iso-8859-9'],
  ['windows-1253', 'iso-8859-7'],
  ['windows-1255', 'iso-8859-8'],
  ['windows-1256'],
  ['iso-8859-2'],
  ['koi8-r'],
  ['macintosh'],
  ['cp850'],
] as const;

const ACCENTED = '[\\u00c0-\\u024f]';
const OTHER_ALPHABET = '[\\u0370-\\u06ff]';
const EAST_ASIAN = '[\\u3040-\\ud7a3]';

/** What a wrong code page makes of text, and people hardly write. */
const GARBLED = new RegExp(
  [
    '[\\ufffd\\x80-\\x9f\\p{Co}\\uff61-\\uff9f\\u2500-\\u259f¤¦¨¯¸ˆ˜ˇ˘˛˝ƒ‡‰]',
    '(?<=\\p{L})(?![\\p{ASCII}’´·–—…\\xa0\\xad\\u3000-\\uffef])[^\\p{L}\\p{M}](?=\\p{L})',
    '(?<=\\p{Ll})(?!\\p{ASCII})\\p{Lu}|(?!\\p{ASCII})\\p{Ll}(?=\\p{Lu})',
    '[£¥±¹³¼¾](?=\\p{L})|(?<=\\p{Ll})[‚„‹]',
    `(?<=${ACCENTED}{2})${ACCENTED}`,
    `(?<=[a-zA-Z])${OTHER_ALPHABET}|${OTHER_ALPHABET}(?=[a-zA-Z])`,
    `(?<=[a-z])${EAST_ASIAN}|${EAST_ASIAN}(?=[a-z])`,
    '(?<=\\p{sc=Hangul})\\p{sc=Han}|\\p{sc=Han}(?=\\p{sc=Hangul})|[ךםןףץς](?=\\p{L})',
  ].join('|'),
  'gu',
);

/** Below this, chardet has seen too little running text to prefer a rarer code page. */
const MIN_CONFIDENCE = 25;

/**
 * chardet counts letter groups, which needs prose and fails on a short table of names. So the code
 * page that garbles least wins, and chardet only decides between equals.
 */
export function guessCodePage(bytes: Buffer): string {
  const sample = sampleOf(bytes);
  const matches = analyse(sample).filter(({ confidence }) => confidence >= MIN_CONFIDENCE);
  const readings = CODE_PAGES.map((names) => ({
    name: names[0],
    garbled: iconv.decode(sample, names[0]).match(GARBLED)?.length ?? 0,
    confidence:
      matches.find(({ name }) => names.some((known) => known === name.toLowerCase()))?.confidence ??
      0,
  }));
  readings.sort((a, b) => a.garbled - b.garbled || b.confidence - a.confidence);
  return readings[0]?.name ?? 'windows-1252';
}

/** Starts at the first line that is not ASCII, however far down it is. */
function sampleOf(bytes: Buffer): Buffer {
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const start = Math.max(bytes.lastIndexOf('\n', first) + 1, first - 1024);
  return bytes.subarray(start, start + SAMPLE_BYTES);
}
