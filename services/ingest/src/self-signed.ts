// Node makes keys and signatures but no certificates, and the libraries that do are thirty packages.
import { generateKeyPair, randomBytes, sign } from 'node:crypto';
import { promisify } from 'node:util';

// ITU-T X.690 tags, then RFC 5280's own.
const [INTEGER, BITS, OCTETS, UTF8, UTC_TIME, GENERALIZED_TIME] = [2, 3, 4, 12, 23, 24];
const [SEQUENCE, SET, DNS_NAME, EXTENSIONS] = [0x30, 0x31, 0x82, 0xa3];

const VERSION_3 = Buffer.from('a003020102', 'hex');
const SHA256_WITH_RSA = Buffer.from('300d06092a864886f70d01010b0500', 'hex');
const COMMON_NAME = Buffer.from('0603550403', 'hex');
const SUBJECT_ALT_NAME = Buffer.from('0603551d11', 'hex');

/** A certificate and its key, in PEM. RSA, because some senders still know nothing else. */
export async function selfSigned(hostname: string): Promise<{ cert: string; key: string }> {
  const keys = await promisify(generateKeyPair)('rsa', { modulusLength: 2048 });
  const name = der(SEQUENCE, der(SET, der(SEQUENCE, COMMON_NAME, der(UTF8, hostname))));
  const altNames = der(OCTETS, der(SEQUENCE, der(DNS_NAME, hostname)));
  // RFC 5280 §4.1. Its §4.1.2.5 gives this date for a certificate that never expires.
  const statement = der(
    SEQUENCE,
    VERSION_3,
    der(INTEGER, Buffer.of(1), randomBytes(15)),
    SHA256_WITH_RSA,
    name,
    der(SEQUENCE, der(UTC_TIME, '200101000000Z'), der(GENERALIZED_TIME, '99991231235959Z')),
    name,
    keys.publicKey.export({ type: 'spki', format: 'der' }),
    der(EXTENSIONS, der(SEQUENCE, der(SEQUENCE, SUBJECT_ALT_NAME, altNames))),
  );
  const signature = der(BITS, Buffer.of(0), sign('sha256', statement, keys.privateKey));
  const base64 = der(SEQUENCE, statement, SHA256_WITH_RSA, signature).toString('base64');
  return {
    cert: `-----BEGIN CERTIFICATE-----\n${base64.replace(/.{1,64}/g, '$&\n')}-----END CERTIFICATE-----\n`,
    key: keys.privateKey.export({ type: 'pkcs8', format: 'pem' }).toString(),
  };
}

/** A tag, a length in its shortest form, and less than 64 KB of content. */
function der(tag: number, ...parts: (Buffer | string)[]): Buffer {
  const content = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const { length } = content;
  const long = length < 0x100 ? [0x81, length] : [0x82, length >> 8, length & 0xff];
  return Buffer.concat([Buffer.of(tag, ...(length < 0x80 ? [length] : long)), content]);
}
