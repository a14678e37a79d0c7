import { buffer } from 'node:stream/consumers';
import type { Core } from '@mailstead/core';
import { loadMime, returnPathFor, type Shipment } from '@mailstead/core/delivery';
import { dkimKeyFor } from '@mailstead/core/domains';
import DKIM from 'nodemailer/lib/dkim';

/** A message as transports take it. */
export interface Parcel {
  /** The mailbox's address. */
  from: string;
  /** The envelope sender for outside servers. */
  returnPath: string;
  /** With its DKIM signature. Loaded at the first call, which the sandbox never makes. */
  mime(): Promise<Buffer>;
}

export function parcelOf(core: Core, shipment: Shipment): Parcel {
  const from = shipment.mailbox.address;
  const isSigned = core.settings.delivery.returnPath === 'signed';
  let mime: Promise<Buffer> | undefined;
  return {
    from,
    returnPath: isSigned ? returnPathFor(core, shipment.messageId, from) : from,
    mime: () => (mime ??= loadSigned(core, shipment)),
  };
}

export function domainOf(address: string): string {
  return address.slice(address.lastIndexOf('@') + 1);
}

/** The signature has no timestamp, so a retry has the same bytes and a local mailbox keeps one copy. */
async function loadSigned(core: Core, shipment: Shipment): Promise<Buffer> {
  const domainName = domainOf(shipment.mailbox.address);
  const [mime, key] = await Promise.all([loadMime(core, shipment), dkimKeyFor(core, domainName)]);
  if (!key) return mime;
  const signer = new DKIM({ domainName, keySelector: key.selector, privateKey: key.privateKey });
  return buffer(signer.sign(mime));
}
