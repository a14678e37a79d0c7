import type { MimeNode } from '@zone-eu/mailsplit/lib/types.js';
import libmime from 'libmime';
import { decodeWords } from './encoded-words.ts';
import { readHeaderFields } from './header-fields.ts';
import { singleLine } from './text.ts';

export interface AttachmentLabel {
  filename: string;
  contentType: string;
  contentId: string | null;
}

/** RFC 6838 §4.2. */
const MEDIA_TYPE = /^[a-z\d][\w!#$&^.+-]{0,126}\/[a-z\d][\w!#$&^.+-]{0,126}(?=$|[\s,;])/;

/** The type at the start of a lower-case Content-Type value, if it is a valid one. */
export function mediaTypeIn(value: string): string | null {
  return MEDIA_TYPE.exec(value)?.[0] ?? null;
}

export function mediaTypeOf(node: MimeNode): string {
  const inDigest = node.parentNode && node.parentNode.multipart === 'digest';
  // RFC 2046 §5.1.5: the parts of a digest are messages unless they say otherwise.
  if (inDigest && node.headers && !node.headers.hasHeader('content-type')) return 'message/rfc822';
  // RFC 2045 §5.2: an invalid type means plain text.
  const fallback = node.filename ? 'application/octet-stream' : 'text/plain';
  return mediaTypeIn(node.contentType || '') ?? fallback;
}

/** Whether a mail client would show the part as the message itself rather than as a file. */
export function isBodyPart(node: MimeNode, isFirstPart: boolean): boolean {
  if (node.disposition === 'attachment') return false;
  const type = mediaTypeOf(node);
  if (type !== 'text/plain' && type !== 'text/html') return false;
  const container = node.parentNode ? node.parentNode.multipart : false;
  if (isFirstPart || container === 'alternative') return true;
  if (node.filename) return false;
  // RFC 2387: the parts of multipart/related after the first are resources of that one.
  return !(container === 'related' && node.partNr && node.partNr.at(-1) !== 1 && contentIdOf(node));
}

export function labelAttachment(node: MimeNode, bodyCharset: string | null): AttachmentLabel {
  const contentType = mediaTypeOf(node);
  const fields = readHeaderFields(node, bodyCharset);
  const filename =
    parameter(fields.get('content-disposition'), 'filename') ||
    parameter(fields.get('content-type'), 'name') ||
    defaultFilename(contentType);
  return { filename, contentType, contentId: contentIdOf(node) };
}

function parameter(values: string[] | undefined, name: string): string {
  const { params, decodedParams } = libmime.parseHeaderValue(values?.[0] ?? '', {
    stripComments: true,
  });
  const value = params[name] ?? '';
  // RFC 2047 §5 forbids encoded words in a parameter, yet most clients write them there.
  return (decodedParams.includes(name) ? value : decodeWords(value)).trim();
}

function defaultFilename(contentType: string): string {
  if (contentType === 'text/calendar') return 'invite.ics';
  if (contentType === 'message/rfc822' || contentType === 'message/global') return 'message.eml';
  const isText = /^(?:message|text)\//.test(contentType);
  const extension = libmime.detectExtension(contentType);
  return `attachment.${isText && extension === 'bin' ? 'txt' : extension}`;
}

function contentIdOf(node: MimeNode): string | null {
  const value = singleLine(node.headers ? node.headers.getFirst('content-id') : '');
  return (/<([^<>]*)>/.exec(value)?.[1] ?? value).trim() || null;
}
