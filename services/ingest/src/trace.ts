import { isIPv6 } from 'node:net';
import type { SMTPServerSession } from 'smtp-server';

export function senderOf({ envelope }: SMTPServerSession): string {
  return envelope.mailFrom ? envelope.mailFrom.address : '';
}

/** RFC 5321 §4.4: the header lines that the last server puts on top of a message. */
export function traceHeaders(session: SMTPServerSession, hostname: string): string {
  const { remoteAddress, tlsOptions, envelope } = session;
  // The client chose its name, so it must not be able to pass for an address or a clause.
  const name = session.hostNameAppearsAs.replace(/[^\w.:[\]-]/g, '?');
  const literal = isIPv6(remoteAddress) ? `IPv6:${remoteAddress}` : remoteAddress;
  // RFC 6531 §4.3.
  const protocol = envelope.smtpUtf8
    ? session.transmissionType.replace(/^E/, 'UTF8')
    : session.transmissionType;
  // RFC 5321 §7.2: to name one of several recipients could give away a blind copy.
  const [only, ...others] = envelope.rcptTo;

  const clauses = [
    `from ${name} ([${literal}])`,
    `by ${hostname} (Mailstead) with ${protocol} id ${session.id}-${session.transaction}`,
    ...(tlsOptions ? [`(${tlsOptions.version} ${tlsOptions.standardName})`] : []),
    ...(only && others.length === 0 ? [`for <${only.address}>`] : []),
  ];
  const date = new Date().toUTCString().replace('GMT', '+0000');
  return `Return-Path: <${senderOf(session)}>\r\nReceived: ${clauses.join('\r\n\t')};\r\n\t${date}\r\n`;
}
