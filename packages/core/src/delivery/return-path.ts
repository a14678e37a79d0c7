// The envelope sender of outgoing mail names its message and is signed, so that a report which
// comes back to it, or quotes it, can only be from someone who handled that message.
import { timingSafeEqual } from 'node:crypto';
import type { Core } from '../core.ts';
import { bounceDomainOf } from '../domains/records.ts';
import type { Mailbox } from '../mailboxes/open.ts';

// 60 octets, within RFC 5321 §4.5.3.1.1's 64. Hex survives servers that fold case.
const MAC_LENGTH = 20;
const LOCAL_PART = /\bbounce-([\da-f]{32})-([\da-f]{20})@/gi;

type Signer = Pick<Core, 'secrets'>;

export interface ReturnPath {
  messageId: string;
  /** The mailbox that sent the message. */
  mailbox: Mailbox;
}

function macOf({ secrets }: Signer, hexId: string): string {
  return secrets.mac('return path', hexId).slice(0, MAC_LENGTH);
}

/**
 * A custom domain takes its bounces at `send.<domain>`, where its SPF record is too. The
 * platform's own MX already leads here, so it needs no second name.
 */
export function returnPathFor(
  core: Signer & { settings: { domain: string } },
  messageId: string,
  from: string,
): string {
  const hexId = messageId.replaceAll('-', '');
  const domain = from.slice(from.lastIndexOf('@') + 1);
  const host = domain === core.settings.domain ? domain : bounceDomainOf(domain);
  return `bounce-${hexId}-${macOf(core, hexId)}@${host}`;
}

/** The message named by the first correctly signed return path in `text`. */
export function signedMessageId(core: Signer, text: string): string | null {
  for (const [, id = '', mac = ''] of text.matchAll(LOCAL_PART)) {
    const hexId = id.toLowerCase();
    if (timingSafeEqual(Buffer.from(mac.toLowerCase()), Buffer.from(macOf(core, hexId)))) {
      return hexId.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
    }
  }
  return null;
}

/** Null unless `text` holds the signed return path of a message that still exists. */
export async function findReturnPath(core: Core, text: string): Promise<ReturnPath | null> {
  const messageId = signedMessageId(core, text);
  if (!messageId) return null;
  const mailbox = await core.db.mailbox.findFirst({
    where: { messages: { some: { id: messageId } } },
  });
  return mailbox && { messageId, mailbox };
}

/** Null for an envelope recipient that is not exactly a return path of ours. */
export async function resolveReturnPath(core: Core, address: string): Promise<ReturnPath | null> {
  const found = await findReturnPath(core, address);
  if (!found) return null;
  const issued = returnPathFor(core, found.messageId, found.mailbox.address);
  return address.toLowerCase() === issued ? found : null;
}
