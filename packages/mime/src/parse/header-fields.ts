import { isUtf8 } from 'node:buffer';
import type { HeaderLine, MimeNode } from '@zone-eu/mailsplit/lib/types.js';
import { parseAddressList } from './addresses.ts';
import { decodeText } from './charsets.ts';
import { decodeWords } from './encoded-words.ts';
import { parseMessageIds } from './message-ids.ts';
import { cleanText, singleLine } from './text.ts';
import type { ParsedMessage } from './types.ts';

/** Unfolded values by lower-case name, with encoded words still encoded. */
export type HeaderFields = Map<string, string[]>;

type MessageHeaders = Pick<
  ParsedMessage,
  | 'messageId'
  | 'inReplyTo'
  | 'references'
  | 'from'
  | 'fromName'
  | 'to'
  | 'cc'
  | 'replyTo'
  | 'subject'
  | 'headers'
>;

/** RFC 5322 §3.6.8. */
const FIELD_NAME = /^[!-9;-~]+$/;

/** `bodyCharset` is the best guess for raw bytes in a header that are not UTF-8. */
export function readHeaderFields(node: MimeNode, bodyCharset: string | null): HeaderFields {
  const fields: HeaderFields = new Map();
  for (const { key, line } of linesOf(node)) {
    if (!FIELD_NAME.test(key)) continue;
    const octets = line.slice(line.indexOf(':') + 1).replace(/\r?\n\t?/g, unfold);
    const value = cleanText(decodeOctets(octets, bodyCharset)).trim();
    const values = fields.get(key);
    if (values) values.push(value);
    else fields.set(key, [value]);
  }
  return fields;
}

function linesOf({ headers }: MimeNode): HeaderLine[] {
  if (!headers) return [];
  const lines = headers.getList();
  // mailsplit takes a first line of "From :" (RFC 5322 §4.5.2) for an mbox separator.
  const { mbox } = headers;
  return mbox && /^From\s+:/i.test(mbox) ? [{ key: 'from', line: mbox }, ...lines] : lines;
}

/** RFC 5322 §2.2.3, except that a tab at a fold stands for the space that the sender replaced. */
function unfold(lineBreak: string): string {
  return lineBreak.endsWith('\t') ? ' ' : '';
}

function decodeOctets(octets: string, bodyCharset: string | null): string {
  if (/^[\t -~]*$/.test(octets)) return octets;
  const bytes = Buffer.from(octets, 'latin1');
  const usable = !isUtf8(bytes) && !/^(?:utf|ucs|unicode)/i.test(bodyCharset ?? '');
  return decodeText(bytes, usable ? bodyCharset : null);
}

export function describeHeaders(fields: HeaderFields): MessageHeaders {
  const all = (name: string): string[] => fields.get(name) ?? [];
  const ids = (name: string): string[] => parseMessageIds(all(name).join(' '));
  const addresses = (name: string): string[] =>
    parseAddressList(all(name).join(', '))
      .map(({ address }) => address)
      .filter((address) => address.includes('@'));
  const authors = parseAddressList(all('from')[0] ?? all('sender')[0] ?? '');
  const author = authors.find(({ address }) => address.includes('@')) ?? authors[0];
  const [inReplyTo = null, ...otherParents] = ids('in-reply-to');
  const references = ids('references');

  return {
    messageId: parseMessageIds(all('message-id')[0] ?? '')[0] ?? null,
    inReplyTo,
    references: references.length > 0 ? references : otherParents,
    from: author?.address ?? '',
    fromName: author?.name ?? null,
    to: addresses('to'),
    cc: addresses('cc'),
    replyTo: addresses('reply-to'),
    subject: readable(all('subject')[0] ?? ''),
    headers: Object.fromEntries(
      Array.from(fields, ([name, values]) => [name, values.map(readable).join('\n')]),
    ),
  };
}

function readable(value: string): string {
  return singleLine(decodeWords(value)).trim();
}
