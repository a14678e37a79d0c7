import { isAscii } from 'node:buffer';
import type { MailComposerAttachment } from 'nodemailer/lib/mail-composer';
import { safeFilename } from '../parse/filenames.ts';
import { mediaTypeIn } from '../parse/part.ts';
import { cutToBytes, singleLine } from '../parse/text.ts';
import { MAX_LINE_BYTES } from './headers.ts';
import type { OutgoingAttachment } from './types.ts';

const OPAQUE = 'application/octet-stream';
const MAX_VALUE_BYTES = 900;

/** Without parameters. What is no media type at all counts as opaque bytes. */
export function bareMediaType(contentType: string): string {
  return mediaTypeIn(contentType.trim().toLowerCase()) ?? OPAQUE;
}

export function attachmentPart(attachment: OutgoingAttachment): MailComposerAttachment {
  const { content } = attachment;
  const filename = safeFilename(attachment.filename);
  const type = bareMediaType(attachment.contentType);

  // RFC 2046 §5.2.1: an enclosed message may not be encoded. One that SMTP could not carry
  // unencoded goes as an opaque file instead, as does a multipart, which has the same rule.
  const enclosed = type.startsWith('message/') ? withCrlf(content) : null;
  if (enclosed && fitsSmtp(enclosed)) {
    return {
      filename,
      content: enclosed,
      contentType: type,
      contentDisposition: 'attachment',
      contentTransferEncoding: isAscii(enclosed) ? '7bit' : '8bit',
    };
  }
  const isOpaque = type === OPAQUE || /^(?:message|multipart)\//.test(type);
  return {
    filename,
    content,
    contentType: isOpaque ? OPAQUE : headerValue(attachment.contentType),
    cid: attachment.contentId ? headerValue(attachment.contentId) : undefined,
  };
}

function headerValue(value: string): string {
  return cutToBytes(singleLine(value).trim(), MAX_VALUE_BYTES);
}

function withCrlf(message: Buffer): Buffer {
  return Buffer.from(message.toString('latin1').replace(/(?<!\r)\n/g, '\r\n'), 'latin1');
}

/** RFC 2045 §2.8: short lines, no NUL, and CR only at the end of a line. */
function fitsSmtp(message: Buffer): boolean {
  for (let start = 0; start < message.length;) {
    const carriageReturn = message.indexOf(0x0d, start);
    const end = carriageReturn < 0 ? message.length : carriageReturn;
    if (end - start > MAX_LINE_BYTES) return false;
    if (carriageReturn >= 0 && message[end + 1] !== 0x0a) return false;
    start = end + 2;
  }
  return !message.includes(0);
}
