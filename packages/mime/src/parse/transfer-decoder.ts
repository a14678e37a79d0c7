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
const BLANK_RUN_BYTES = 16 * 1024;

export function transferDecoderFor(node: MimeNode): TransferDecoder {
  const encoding = node.encoding || '';
  if (encoding === 'base64') return stepwise(node.getDecoder());
  if (encoding === 'quoted-printable') return passingBlankRuns(stepwise(node.getDecoder()));
  if (/^(?:x-)?uue(?:ncode)?$/.test(encoding)) return new UuDecoder();
  return { write: (encoded) => encoded, end: () => NOTHING };
}

/** The decoder holds blanks back in case they end a line, which an endless run would exploit. */
function passingBlankRuns(decoder: TransferDecoder): TransferDecoder {
  const isBlankRun = (encoded: Buffer): boolean =>
    encoded.length >= BLANK_RUN_BYTES && encoded.every((byte) => byte === 0x20 || byte === 0x09);
  return {
    write: (encoded) => (isBlankRun(encoded) ? encoded : decoder.write(encoded)),
    end: () => decoder.end(),
  };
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
