import * as words from './code-words.ts';

const MAX_CODES = 5;
/** A code is there to be seen, so it is never far down a message. */
const MAX_TEXT_LENGTH = 64 * 1024;
const MAX_CANDIDATES = 300;
const REACH_BEFORE = 300;
const REACH_AFTER = 80;

const WEB_OR_MAIL_ADDRESS = /[[<(]?https?:\/\/[!-~]+|@[\w.-]+/g;
const INVISIBLE = /[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]/g;
// Mapped by hand: NFKC takes quadratic time on a long run of combining marks.
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const EASTERN_DIGIT = /[\u0660-\u0669\u06f0-\u06f9]/g;
// A code drawn with one box for each digit.
const DIGIT_COLUMN = /^\d(?:\n\d){3,7}$/gm;

// Takes a date, a price or a phone number whole, so that no piece of one passes for a code.
const CANDIDATE =
  /\b(?=[A-Za-z]{0,9}-?\d|[A-Z]{3}|[a-z]{2,9}-[a-z]{2,9}-)(?:\w|[-/](?=\w)|\.(?=[a-z\d])|(?<=\b\d{1,4})[,: ](?=\d)){4,64}/g;
const DIGITS = /^(?:[A-Z]{1,2}-(?=\d{5,6}$))?(\d{4,8})$/;
const DIGIT_GROUPS =
  /^(?:\d{3}[ -]\d{3}(?:[ -]\d{3})?|\d{4}[ -]\d{4}|\d\d[ -]\d\d[ -]\d\d|\d(?: \d){3,7})$/;
const MIXED = /^(?=.*\d)(?=.*[A-Za-z])(?:[A-Z\d]{4,10}|[A-Za-z\d]{6,10})$/;
const GROUPED = /^(?=.*[A-Z])[A-Z\d]{3,5}(?:-[A-Z\d]{3,5}){1,2}$/;
const LETTERS = /^(?:[A-Z]{5,8}|[a-z]{2,9}(?:-[a-z]{2,9}){2,4})$/;
const SHORT_DATE = /^\d\d-\d\d-\d\d$/;
const YEAR_OR_MEASURE = /^(?:(?:19|20)\d\d|\d+(?:st|nd|rd|th|am|pm|min|px))$/i;

/** How plainly the words around a candidate call it a code. */
const Evidence = { none: 0, nearby: 1, alone: 2, named: 3 };

interface Surroundings {
  before: string;
  after: string;
  subject: string;
}

/** The one-time codes in a message, best first. Digit groups are joined. */
export function findCodes({ subject, text }: { subject: string; text: string }): string[] {
  const heading = subject.slice(0, REACH_BEFORE);
  const whole = `${heading}.\n\n${text.slice(0, MAX_TEXT_LENGTH)}`;
  const lower = whole.toLowerCase();
  if (!words.HINT.test(lower) || !words.SIGN_IN_CONTEXT.test(lower)) return [];

  const tidy = tidied(whole);
  const subjectWords = wordsOf(heading);
  const references = words.URGENCY.test(lower)
    ? []
    : words.REFERENCES.filter(({ topic }) => topic.test(lower));
  const found: { code: string; evidence: number }[] = [];
  let candidates = 0;
  for (const { 0: token, index } of tidy.matchAll(CANDIDATE)) {
    const code = codeOf(token);
    const end = index + token.length;
    if (code === null || tidy[end] === '@') continue;
    if (++candidates > MAX_CANDIDATES) break;

    const before = wordsOf(tidy.slice(Math.max(0, index - REACH_BEFORE), index));
    const after = wordsOf(tidy.slice(end, end + REACH_AFTER));
    if (references.some(({ label }) => label.test(before.slice(-60)))) continue;
    const evidence = weigh(code, { before, after, subject: subjectWords });
    // 12-01-27 may as well be a date, so it needs more than a mention of a code.
    if (evidence === Evidence.nearby && SHORT_DATE.test(token)) continue;
    if (evidence > Evidence.none) found.push({ code, evidence });
  }

  // A guess is offered only when there is nothing better.
  const sure = found.filter(({ evidence }) => evidence > Evidence.nearby);
  const best = (sure.length > 0 ? sure : found).sort((a, b) => b.evidence - a.evidence);
  return [...new Set(best.map(({ code }) => code))].slice(0, MAX_CODES);
}

function tidied(text: string): string {
  return text
    .replaceAll('，', ', ')
    .replace(FULL_WIDTH, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(INVISIBLE, '')
    .replace(EASTERN_DIGIT, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(WEB_OR_MAIL_ADDRESS, (address) => (address.startsWith('@') ? '@' : ''))
    .replace(/\s{2,}|[^\S\n ]/g, (space) => (space.includes('\n') ? '\n' : ' '))
    .replace(DIGIT_COLUMN, (column) => column.replaceAll('\n', ''));
}

/** `#` stands for another code's name, which makes whatever follows it a labelled number. */
function wordsOf(text: string): string {
  return text.toLowerCase().replace(words.OTHER_CODE, '#');
}

function codeOf(token: string): string | null {
  if (DIGIT_GROUPS.test(token)) return token.replace(/[ -]/g, '');
  const digits = DIGITS.exec(token)?.[1];
  if (digits) return digits;
  return MIXED.test(token) || GROUPED.test(token) || LETTERS.test(token) ? token : null;
}

function weigh(code: string, { before, after, subject }: Surroundings): number {
  const lead = before.slice(-100);
  if (words.OTHER_LABEL.test(lead.slice(-40)) || words.UNIT.test(after)) return Evidence.none;
  const numeric = /^\d+$/.test(code);
  if (!numeric && words.OFFER.test(`${subject} ${lead} ${after}`)) return Evidence.none;

  const endsLine = /^[ *_"”»」】\]).]{0,4}(?:\n|$)/.test(after);
  const announced = words.ANNOUNCED.test(lead);
  if (LETTERS.test(code)) {
    // Any shouted or hyphenated word has this shape, so it needs both a label and the rest of its line.
    const labelled = announced && /(?::|\bis)\W{1,4}$/.test(lead);
    return labelled && endsLine ? Evidence.alone : Evidence.none;
  }
  if (announced || words.CLAIMED.test(after)) return Evidence.named;
  if (words.IMPERATIVE.test(lead) && words.PURPOSE.test(after)) return Evidence.named;
  if (YEAR_OR_MEASURE.test(code)) return Evidence.none;

  if (endsLine && /\n[ *_]{0,4}$/.test(lead)) {
    const labelledOtherwise = /(?:^|\n)[^\n]{0,25}(?:number|nummer|no\.|\bid|#):?\n$/.test(lead);
    const endsAddress = /, [a-z]{2}\n$/.test(lead);
    const mentioned = [before, after, subject].some((text) => words.CODE_WORD.test(text));
    return mentioned && !labelledOtherwise && !endsAddress ? Evidence.alone : Evidence.none;
  }
  const sentence = lead.split(/[.!?]\s|。/).at(-1) ?? '';
  const likely = /^\d{6}$/.test(code) && words.CODE_WORD.test(sentence);
  return likely ? Evidence.nearby : Evidence.none;
}
