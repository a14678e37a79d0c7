/** The line a client puts above a quote, such as "On 4 May 2026, Ana <ana@example.com> wrote:". */
export interface Attribution {
  /** Clients wrap it, so it may start above the line that ends it. */
  firstLine: number;
  /** Too much like a client's to be a person's own sentence, even with no `>` after it. */
  certain: boolean;
}

const MAX_LENGTH = 400;
const MAX_WRAPPED_LINES = 3;

const WROTE = new RegExp(
  '(?<![a-z])(?:wrote|writes|schrieb|a écrit|escribió|escreveu|ha scritto|schreef|skrev|skreiv|' +
    'kirjoitti|napisał|pisze|napsal|napísal|írta|a scris|yazdı|menulis|đã viết|va escriure|' +
    'έγραψε|писал|пишет|пише|كتب|כתב|ने लिखा|เขียนว่า)|写道|寫道|書きました|のメール|작성',
  'iu',
);
const OPENING =
  /^(?:on|am|le|el|em|il|op|den|på|w dniu|dnia|dne|in data|pada|vào|în|στις)\s|^在|^\S{0,12}\s?\d/iu;
const DATED_OPENING = /^(?:\p{L}{2,10}\.?,? ){0,3}\d/u;
const ADDRESS = /[^\s@]@[\w-]{1,63}\.\w/;
const ADDRESS_AT_END = /@[^\s@]{3,255}\s?[>)\]]\s?[:：]$/;
const TIME = /\d[:h]\d\d(?!\d)|(?:kl\.?|klo) \d\d?\.\d\d/;
const DATE = /(?<!\d)(?:19|20)\d\d(?!\d)|\d[./-]\d\d?[./-]\d\d/;
const ENDING = /(?:[:：]|wrote\.?|-{3})$/;

/** Reads the attribution that ends on line `last`, if there is one. */
export function attributionEndingAt(lines: readonly string[], last: number): Attribution | null {
  let joined = '';
  let found: Attribution | null = null;
  for (let first = last; first >= 0 && first > last - MAX_WRAPPED_LINES; first--) {
    const line = lines[first]?.trim() ?? '';
    if (line === '' || line.length + joined.length > MAX_LENGTH) break;
    if (first === last ? !ENDING.test(line) : !continuesBelow(line)) break;
    joined = first === last ? line : `${line} ${joined}`;

    const dated = DATE.test(joined) || TIME.test(joined);
    if (!WROTE.test(joined) && !(dated && ADDRESS_AT_END.test(joined))) continue;
    const attribution = { firstLine: first, certain: isCertain(joined) };
    if (dated && (OPENING.test(line) || DATED_OPENING.test(line))) {
      // A wrapped line may open with a time while the date is still above it.
      if (DATE.test(joined)) return attribution;
      found = attribution;
    } else if (first === last && (ADDRESS.test(line) || isNameAndVerb(line))) {
      found = attribution;
    }
  }
  return found;
}

function continuesBelow(line: string): boolean {
  return !line.startsWith('>') && !/(?:[!?:]|\p{Ll}{4}\.)$/u.test(line);
}

function isNameAndVerb(line: string): boolean {
  return line.split(' ').length <= 5 && !/^(?:i|we|as|he|she|they)\b/i.test(line);
}

function isCertain(text: string): boolean {
  if (!DATE.test(text)) return false;
  if (!WROTE.test(text)) return TIME.test(text) && DATED_OPENING.test(text);
  return ADDRESS.test(text) || TIME.test(text) || text.endsWith('you wrote:');
}
