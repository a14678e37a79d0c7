import MailComposer from 'nodemailer/lib/mail-composer';
import { cleanText, singleLine } from '../parse/text.ts';
import { attachmentPart } from './attachment-part.ts';
import { displayName, textHeaders, threadHeaders } from './headers.ts';
import type { Composition, NamedAddress } from './types.ts';

/** The message as it goes over SMTP: CRLF line ends, and no line over 998 octets. */
export function composeMessage(composition: Composition): Promise<Buffer> {
  const attachments = composition.attachments.map(attachmentPart);
  const html = composition.html ? bodyText(composition.html) : undefined;
  const message = new MailComposer({
    ...threadHeaders(composition),
    date: composition.date,
    from: mailbox({ address: composition.from, name: composition.fromName }),
    to: composition.to.map(mailbox),
    cc: composition.cc.map(mailbox),
    replyTo: composition.replyTo.map(mailbox),
    headers: textHeaders(composition),
    // With no body at all, a lone attachment would become the message itself.
    text: bodyText(composition.text) || (html ? undefined : '\r\n'),
    html,
    attachments,
    newline: 'windows',
    disableFileAccess: true,
    disableUrlAccess: true,
  }).compile();

  // RFC 2045 §6.4: a multipart declares the widest encoding of its parts.
  if (attachments.some((part) => part.contentTransferEncoding === '8bit')) {
    message.setHeader('Content-Transfer-Encoding', '8bit');
  }
  return message.build();
}

function mailbox(given: string | NamedAddress): { address: string; name: string } {
  const { address, name } = typeof given === 'string' ? { address: given, name: null } : given;
  return { address: singleLine(address), name: displayName(name) };
}

/** RFC 2046 §4.1.1: a line break in text is CRLF, also underneath base64. */
function bodyText(text: string): string {
  return cleanText(text).replace(/\r\n?|\n/g, '\r\n');
}
