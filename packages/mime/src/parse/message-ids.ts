import { decodeWords } from './encoded-words.ts';
import { cleanText } from './text.ts';

/** The ids in a Message-ID, In-Reply-To or References value: in angle brackets, each once. */
export function parseMessageIds(headerValue: string): string[] {
  // Some clients encode a long id as they would a subject.
  const value = cleanText(/(?:^|\s)=\?/.test(headerValue) ? decodeWords(headerValue) : headerValue);
  const inBrackets: string[] = [];
  const words: string[] = [];
  // RFC 5322 §4.5.4: comments and phrases may stand between the ids.
  for (const [token, bracketed] of value.matchAll(/<([^<>]*)>|\([^()]*\)|[^\s<>(),;]+/g)) {
    if (token.startsWith('(')) continue;
    // White space inside the brackets comes from folding.
    const id = (bracketed ?? token).replace(/[\s\p{Cc}]/gu, '');
    if (id === '') continue;
    (bracketed === undefined ? words : inBrackets).push(id);
  }
  // Without brackets, an id is a word that has an at sign or stands alone.
  const bare = words.filter((word) => words.length === 1 || /^[^"@]+@[^"]+$/.test(word));
  const found = inBrackets.length > 0 ? inBrackets : bare;
  return [...new Set(found)].map((id) => `<${id}>`);
}
