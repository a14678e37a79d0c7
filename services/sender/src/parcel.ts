import { createPrivateKey } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import type { Core } from '@mailstead/core';
import { loadMime, returnPathFor, type Shipment } from '@mailstead/core/delivery';
import { type DkimKey, dkimKeyFor } from '@mailstead/core/domains';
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

// Parsing a key costs more than signing with it.
const signers = new WeakMap<DkimKey, DKIM>();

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
  const [mime, key] = await Promise.all([
    loadMime(core, shipment),
    dkimKeyFor(core, domainOf(shipment.mailbox.address)),
  ]);
  if (!key) throw new Error(`The domain of ${shipment.mailbox.address} has no DKIM key`);
  return buffer(signerFor(key).sign(mime));
}

function signerFor(key: DkimKey): DKIM {
  const signer =
    signers.get(key) ??
    new DKIM({
      domainName: key.domain,
      keySelector: key.selector,
      privateKey: createPrivateKey(key.privateKey),
    });
  signers.set(key, signer);
  return signer;
}
