import libmime from 'libmime';
import type { MailComposerOptions } from 'nodemailer/lib/mail-composer';
import { parseMessageIds } from '../parse/message-ids.ts';
import { cutToBytes, singleLine } from '../parse/text.ts';
import type { Composition } from './types.ts';

/** RFC 5322 §2.1.1. */
export const MAX_LINE_BYTES = 998;
const MAX_ID_BYTES = MAX_LINE_BYTES - 'In-Reply-To: '.length;
const MAX_REFERENCES = 100;
const MAX_DISPLAY_NAME_BYTES = 400;
/** Leaves room for "Subject: " on a line of 76 (RFC 2047 §2). */
const ENCODED_WORD_LENGTH = 52;

const FIELD_NAME = /^[!-9;-~]{1,256}$/;
/** Fields that say who wrote, who reads and how to read; no extra header may stand in for one. */
const RESERVED_FIELD =
  /^(?:from|sender|to|cc|bcc|reply-to|subject|date|message-id|in-reply-to|references|mime-version|return-path|received|dkim-signature|authentication-results|(?:content|resent|arc)-.*)$/i;

export function threadHeaders(
  composition: Composition,
): Pick<MailComposerOptions, 'messageId' | 'inReplyTo' | 'references'> {
  const parents = sendableIds(composition.inReplyTo ?? '').slice(0, 1);
  // RFC 5322 §3.6.4: the chain ends with the parent.
  const chain = [...new Set([...composition.references.flatMap(sendableIds), ...parents])];
  // RFC 5537 §3.4.4: a long chain keeps its first and its latest ids.
  chain.splice(1, chain.length - MAX_REFERENCES);
  return {
    messageId: sendableIds(composition.messageId)[0],
    inReplyTo: parents[0],
    references: chain,
  };
}

/** An id cannot be folded, so one too long for a line is left out. */
function sendableIds(value: string): string[] {
  return parseMessageIds(value).filter((id) => Buffer.byteLength(id) <= MAX_ID_BYTES);
}

/** The subject and the extra headers, encoded and folded. */
export function textHeaders({ subject, headers }: Composition): MailComposerOptions['headers'] {
  const extra = Object.entries(headers).filter(
    ([name]) => FIELD_NAME.test(name) && !RESERVED_FIELD.test(name),
  );
  return [...extra, ...Object.entries({ Subject: subject })].map(([key, value]) => ({
    key,
    value: { prepared: true, foldLines: true, value: encodeText(key, singleLine(value).trim()) },
  }));
}

function encodeText(name: string, text: string): string {
  // Text that only looks like an encoded word would be decoded by the reader.
  const isPlain = /^[ -~]*$/.test(text) && !text.includes('=?');
  const fits = libmime
    .foldLines(`${name}: ${text}`)
    .split('\r\n')
    .every((line) => line.length <= MAX_LINE_BYTES && line.trim() !== '');
  if (isPlain && fits) return text;
  const isMostlyAscii = Buffer.byteLength(text) < 1.3 * text.length;
  return libmime.encodeWord(text, isMostlyAscii ? 'Q' : 'B', ENCODED_WORD_LENGTH);
}

export function displayName(name: string | null): string {
  const text = cutToBytes(singleLine(name ?? '').trim(), MAX_DISPLAY_NAME_BYTES);
  // nodemailer would only quote such a name, and readers decode inside quotes too.
  return text.includes('=?') ? libmime.encodeWord(text, 'B', ENCODED_WORD_LENGTH) : text;
}
