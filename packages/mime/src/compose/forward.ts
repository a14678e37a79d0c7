import { filenameKey, safeFilename, splitExtension } from '../parse/filenames.ts';
import { htmlToText } from '../parse/html-to-text.ts';
import { singleLine } from '../parse/text.ts';
import { bodyRange, textAsHtml } from './html.ts';
import { forwardSubject } from './subjects.ts';
import type { Composition, OutgoingAttachment } from './types.ts';

export interface ForwardedMessage {
  messageId: string | null;
  from: string;
  fromName: string | null;
  to: string[];
  cc: string[];
  date: Date;
  subject: string;
  text: string;
  html: string | null;
  /** Empty to forward the text alone. */
  attachments: OutgoingAttachment[];
}

/** What the person forwarding adds. A null subject is made from the original's. */
export interface ForwardNote {
  subject: string | null;
  text: string | null;
  html: string | null;
  attachments: OutgoingAttachment[];
}

export type Forward = Pick<Composition, 'subject' | 'text' | 'html' | 'headers' | 'attachments'>;

/** The note, then the original's header and body, with its attachments as the forward's own. */
export function forwardInline(original: ForwardedMessage, note: ForwardNote): Forward {
  const preamble = preambleOf(original);
  const noteText = textOf(note);
  return {
    ...headerOf(original, note),
    text: [noteText, preamble, original.text].filter((block) => block !== '').join('\n\n'),
    html: original.html || note.html ? inlineHtml(original, note, preamble) : null,
    attachments: mergeAttachments(note.attachments, original.attachments),
  };
}

/** The note, with the whole original enclosed as one message/rfc822 part. */
export function forwardWrapped(
  original: Pick<ForwardedMessage, 'messageId' | 'subject'> & { raw: Buffer },
  note: ForwardNote,
): Forward {
  const enclosed = {
    filename: 'forwarded.eml',
    contentType: 'message/rfc822',
    contentId: null,
    content: original.raw,
  };
  return {
    ...headerOf(original, note),
    text: textOf(note),
    html: note.html,
    attachments: mergeAttachments(note.attachments, [enclosed]),
  };
}

function headerOf(
  original: Pick<ForwardedMessage, 'messageId' | 'subject'>,
  note: ForwardNote,
): Pick<Forward, 'subject' | 'headers'> {
  return {
    subject: note.subject ?? forwardSubject(original.subject),
    headers: original.messageId ? { 'X-Forwarded-Message-Id': original.messageId } : {},
  };
}

function textOf(note: ForwardNote): string {
  return note.text || htmlToText(note.html ?? '');
}

function preambleOf({ from, fromName, date, subject, to, cc }: ForwardedMessage): string {
  const fields = {
    From: fromName ? `${fromName} <${from}>` : from,
    Date: date.toUTCString(),
    Subject: subject,
    To: to.join(', '),
    Cc: cc.join(', '),
  };
  const lines = Object.entries(fields)
    .filter(([, value]) => value !== '')
    .map(([name, value]) => `${name}: ${singleLine(value)}`);
  return ['---------- Forwarded message ---------', ...lines].join('\n');
}

function inlineHtml(original: ForwardedMessage, note: ForwardNote, preamble: string): string {
  const noteHtml = note.html || (note.text ? textAsHtml(note.text) : '');
  const above = [noteHtml, textAsHtml(preamble), ''].join('<br>\n').replace(/^<br>\n/, '');
  const body = original.html || textAsHtml(original.text);
  // In a whole document the addition goes inside the body, so that the head still applies.
  const { start } = bodyRange(body);
  return body.slice(0, start) + above + body.slice(start);
}

/** On a clash the note's file keeps its name, and the original's becomes `forwarded-name-1`. */
function mergeAttachments(
  added: OutgoingAttachment[],
  original: OutgoingAttachment[],
): OutgoingAttachment[] {
  const keyOf = (name: string): string => filenameKey(safeFilename(name));
  const addedNames = new Set(added.map(({ filename }) => keyOf(filename)));
  const taken = new Set([...addedNames, ...original.map(({ filename }) => keyOf(filename))]);
  const renamed = original.map((attachment) => {
    if (!addedNames.has(keyOf(attachment.filename))) return attachment;
    const { stem, extension } = splitExtension(attachment.filename);
    for (let number = 1; ; number++) {
      const filename = `forwarded-${stem}-${number}${extension}`;
      if (taken.has(filenameKey(filename))) continue;
      taken.add(filenameKey(filename));
      return { ...attachment, filename };
    }
  });
  return [...renamed, ...added];
}
