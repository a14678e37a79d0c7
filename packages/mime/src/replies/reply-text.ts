import { attributionEndingAt } from './attribution.ts';
import { isForwardDivider, isRule, opensEarlierMessage } from './dividers.ts';

export interface ReplyBody {
  text: string;
  html: string | null;
  /** Outlook lays out a forward exactly like a reply; only the subject tells them apart. */
  subject?: string;
}

/** A run of `>` lines with its attribution. `end` is exclusive. */
interface Quote {
  start: number;
  end: number;
  attributed: boolean;
}

interface Layout {
  quotes: Quote[];
  /** Where unmarked history starts, or the number of lines. */
  end: number;
}

/** Lines past this many are kept unread, which bounds the time spent on one message. */
const MAX_LINES = 20_000;

// ">From " is mbox escaping (RFC 4155), and ">5" or ">= 5" is a comparison.
const QUOTED = /^ {0,3}>(?!From |=|\d)/;
const FORWARD_SUBJECT = /^\s*(?:fwd?|wg|tr|rv|enc|doorst|转发|轉寄|転送) ?[:：]/i;
const CLIENT_QUOTE = /type=["']?cite|gmail_quote|yahoo_quoted|protonmail_quote|moz-cite-prefix/;
const ANSWERS_BELOW =
  /\b(?:answers?|answered|comments|responses|replies|notes)(?: are)? (?:in-?line|below|in (?:red|blue|green|bold))|\bsee in-?line/i;

/**
 * The text that a reply adds, signature included. A quote stays when it is one of several that are
 * answered in turn, since "Yes" means nothing without its question. A forward stays whole.
 */
export function extractReplyText({ text, html, subject = '' }: ReplyBody): string {
  if (FORWARD_SUBJECT.test(subject)) return text.trim();

  const rawLines = text.split('\n', MAX_LINES);
  const unread = rawLines.length < MAX_LINES ? '' : text.slice(rawLines.join('\n').length);
  const lines = rawLines.map((line) => (line.endsWith('\r') ? line.slice(0, -1) : line));
  const { quotes, end } = readLayout(lines);

  const history = quotes.at(-1);
  const kept =
    history && isHistory(lines, { quotes, end }, history, html)
      ? [lines.slice(0, history.start), lines.slice(history.end, end)]
      : [lines.slice(0, end)];
  const reply = kept.map((part) => part.join('\n').trim()).join('\n\n');
  return (end === lines.length ? reply + unread : reply).trim() || text.trim();
}

function readLayout(lines: readonly string[]): Layout {
  const quotes: Quote[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? '';
    if (line === '') continue;
    if (QUOTED.test(line)) {
      const quote = readQuote(lines, at);
      quotes.push(quote);
      at = quote.end - 1;
      continue;
    }
    if (isForwardDivider(line)) return { quotes: [], end: lines.length };

    const start = unmarkedHistoryStart(lines, at);
    if (start === null) continue;
    const answeredWithin = ANSWERS_BELOW.test(lines.slice(0, start).join(' '));
    return { quotes, end: answeredWithin ? lines.length : start };
  }
  return { quotes, end: lines.length };
}

function readQuote(lines: readonly string[], first: number): Quote {
  let end = first + 1;
  for (let at = nextText(lines, end); QUOTED.test(lines[at] ?? ''); at = nextText(lines, end)) {
    end = at + 1;
  }

  const above = previousText(lines, first);
  const attribution = attributionEndingAt(lines, above);
  if (attribution) return { start: attribution.firstLine, end, attributed: true };

  // Apple Mail puts the attribution inside the quote.
  const opening = lines.slice(first, Math.min(end, first + 8)).map(unquote);
  const attributed = opening.some(
    (_, at) => attributionEndingAt(opening, at)?.certain || opensEarlierMessage(opening, at),
  );
  return { start: first, end, attributed };
}

function unmarkedHistoryStart(lines: readonly string[], at: number): number | null {
  let start = at;
  if (!opensEarlierMessage(lines, at)) {
    const attribution = attributionEndingAt(lines, at);
    if (!attribution?.certain || QUOTED.test(lines[nextText(lines, at + 1)] ?? '')) return null;
    start = attribution.firstLine;
  }
  const above = previousText(lines, start);
  return isRule(lines[above] ?? '') ? above : start;
}

/** Whether the message's last quote is history, rather than something its author is discussing. */
function isHistory(
  lines: readonly string[],
  { quotes, end }: Layout,
  last: Quote,
  html: string | null,
): boolean {
  if (
    lines
      .slice(last.start, last.start + 4)
      .map(unquote)
      .some(isForwardDivider)
  )
    return false;
  if (last.attributed) return true;

  const below = nextText(lines, last.end);
  const answered = below < end && !/^(?:--\s?|_{2,})$/.test(lines[below] ?? '');
  if (answered) return false;
  if (quotes.some((quote) => quote.attributed)) return true;
  if (html?.includes('<blockquote')) return CLIENT_QUOTE.test(html);
  const introduction = lines[previousText(lines, last.start)] ?? '';
  return !introduction.trimEnd().endsWith(':');
}

function unquote(line: string): string {
  return line.replace(QUOTED, '');
}

function nextText(lines: readonly string[], from: number): number {
  let at = from;
  while (lines[at]?.trim() === '') at++;
  return at;
}

function previousText(lines: readonly string[], before: number): number {
  let at = before - 1;
  while (lines[at]?.trim() === '') at--;
  return at;
}
