import { generateKeyPair, randomBytes } from 'node:crypto';
import { promisify } from 'node:util';
import type { Domain } from '@mailstead/db';
import type { Secrets } from '../secrets.ts';

/** RFC 8301 §3.2: RSA with 2048 bits is what every verifier accepts. */
export async function newDkimKey(
  secrets: Secrets,
): Promise<Pick<Domain, 'dkimSelector' | 'dkimPublicKey' | 'dkimPrivateKey'>> {
  const { publicKey, privateKey } = await promisify(generateKeyPair)('rsa', {
    modulusLength: 2048,
    publicKeyEncoding: { type: 'spki', format: 'der' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  });
  return {
    // Random, so that two installations can sign for one domain during a move.
    dkimSelector: `ms${randomBytes(4).toString('hex')}`,
    dkimPublicKey: publicKey.toString('base64'),
    dkimPrivateKey: secrets.encrypt(privateKey),
  };
}
