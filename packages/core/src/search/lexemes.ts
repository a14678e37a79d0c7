// Mail and queries are cut into words here, not by PostgreSQL, whose parser depends on the server's
// locale, needs an extension to drop accents, and cannot split scripts that have no spaces.

/** Far below PostgreSQL's 2 KB for a lexeme. A longer word is known by its start. */
const MAX_WORD_LENGTH = 64;

/** Korean has spaces, but its particles attach to the word before them. */
const UNSPACED = String.raw`\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const LETTER = String.raw`[\p{L}\p{N}\p{M}]`;
const WORD = new RegExp(
  `((?:(?=${LETTER})[${UNSPACED}]){1,1000})|(?:(?![${UNSPACED}])${LETTER}){1,1000}`,
  'gu',
);
/** Anchored on the "@", and bounded, so that no text makes it slow. */
const ADDRESS = /@(?<=([a-z\d][\w.+-]{0,63})@)((?:[a-z\d-]{1,63}\.){1,8}[a-z\d-]{1,63})/g;

/** Accents of Latin, Greek and Cyrillic, vowel points of Hebrew and Arabic, and what is not drawn. */
const IGNORED =
  /[\u0300-\u036f]|[\u0591-\u05bd]|[\u05c1\u05c2]|[\u064b-\u065f]|\u0640|\u0670|(?!\u200b)\p{Default_Ignorable_Code_Point}/gu;
/** Letters that Unicode does not take apart, but that people type without their stroke or ligature. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  ς: 'σ',
  ı: 'i',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  æ: 'ae',
  œ: 'oe',
};
const NOT_PLAIN = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');

function fold(text: string): string {
  if (/^\p{ASCII}*$/u.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(IGNORED, '')
    .replace(NOT_PLAIN, (letter) => PLAIN[letter] ?? letter)
    .normalize('NFC');
}

/**
 * The distinct lexemes of a text: its words, its whole addresses and, in an unspaced script, each
 * character and each pair. A message matches a query when it has all of the query's lexemes.
 */
export function lexemesOf(text: string): Set<string> {
  const folded = fold(text);
  const lexemes = new Set<string>();
  for (const [word, unspaced] of folded.matchAll(WORD)) {
    if (!unspaced) {
      lexemes.add(
        word.length > MAX_WORD_LENGTH ? [...word].slice(0, MAX_WORD_LENGTH).join('') : word,
      );
      continue;
    }
    let previous = '';
    for (const character of unspaced) {
      lexemes.add(character).add(previous + character);
      previous = character;
    }
  }
  for (const [, localPart, domain] of folded.matchAll(ADDRESS))
    lexemes.add(`${localPart}@${domain}`);
  return lexemes;
}

/** No text has this lexeme, so with it one GIN index serves each mailbox by itself. */
export function mailboxLexeme(mailboxId: string): string {
  return `#${mailboxId}`;
}
