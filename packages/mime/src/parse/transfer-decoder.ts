import { once } from 'node:events';
import type { Transform } from 'node:stream';
import type { MimeNode } from '@zone-eu/mailsplit/lib/types.js';
import { UuDecoder } from './uudecode.ts';

/** Undoes a Content-Transfer-Encoding, a slice at a time. */
export interface TransferDecoder {
  write(encoded: Buffer): Buffer;
  end(): Buffer | Promise<Buffer>;
}

const NOTHING = Buffer.alloc(0);

export function transferDecoderFor(node: MimeNode): TransferDecoder {
  const encoding = node.encoding || '';
  if (encoding === 'base64' || encoding === 'quoted-printable') return stepwise(node.getDecoder());
  if (/^(?:x-)?uue(?:ncode)?$/.test(encoding)) return new UuDecoder();
  return { write: (encoded) => encoded, end: () => NOTHING };
}

function stepwise(decoder: Transform): TransferDecoder {
  const read = (): Buffer => {
    const decoded: unknown = decoder.read();
    return Buffer.isBuffer(decoded) ? decoded : NOTHING;
  };
  return {
    write(encoded) {
      decoder.write(encoded);
      return read();
    },
    async end() {
      await once(decoder.end(), 'finish');
      return read();
    },
  };
}
