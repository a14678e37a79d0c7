import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { htmlToText } from '@mailstead/mime/parse';
import type { SearchableMessage } from '../messages/visible.ts';
import { lexemesOf, mailboxLexeme } from './lexemes.ts';

/** PostgreSQL refuses a tsvector of 1 MB. This is room for about 90,000 different words. */
const MAX_VECTOR_BYTES = 1_000_000;
const BYTES_PER_LEXEME = 4;
const SLICE_LENGTH = 32 * 1024;

/** The body comes last, so that it alone loses words when a message has too many different ones. */
export async function lexemesOfMessage(message: SearchableMessage): Promise<string[]> {
  const labels = [
    message.subject,
    message.fromName ?? '',
    message.fromAddress,
    ...message.attachments.map(({ filename }) => filename),
    ...message.toAddresses,
    ...message.ccAddresses,
    ...message.bccAddresses,
    ...message.replyTo,
  ];
  const body = message.bodyText.trim() || htmlToText(message.bodyHtml ?? '');

  const found = new Set([mailboxLexeme(message.mailboxId)]);
  let bytes = 0;
  for (const slice of slicesOf(`${labels.join('\n')}\n${body}`)) {
    for (const lexeme of lexemesOf(slice)) {
      if (found.has(lexeme)) continue;
      bytes += Buffer.byteLength(lexeme) + BYTES_PER_LEXEME;
      if (bytes > MAX_VECTOR_BYTES) return [...found];
      found.add(lexeme);
    }
    if (body.length > SLICE_LENGTH) await yieldToEventLoop();
  }
  return [...found];
}

/** Cuts between words. Where there is no space to cut at, slices overlap, so no word is only seen in halves. */
function* slicesOf(text: string): Generator<string> {
  const overlap = 512;
  let start = 0;
  while (text.length - start > SLICE_LENGTH + overlap) {
    const end = start + SLICE_LENGTH;
    const space = text.slice(end, end + overlap).search(/[ \n]/);
    yield text.slice(start, end + (space < 0 ? overlap : space));
    start = end + Math.max(space, 0);
  }
  yield text.slice(start);
}
