import {
  createCipheriv,
  createDecipheriv,
  createHmac,
  createSecretKey,
  hkdfSync,
  type KeyObject,
  randomBytes,
} from 'node:crypto';
import jwt from 'jsonwebtoken';
import type { z } from 'zod';

/** Every use of MAILSTEAD_SECRET. Each purpose has a key of its own, so no token is good for another. */
export interface Secrets {
  /** Recognises the secret without revealing it. */
  fingerprint: string;
  encrypt(plain: string): string;
  decrypt(sealed: string): string;
  /** HMAC-SHA256, in hex. */
  mac(purpose: string, text: string): string;
  signToken(purpose: string, claims: object, lifetimeMs: number): string;
  /** Null for a token that is changed, expired or made for another purpose. */
  readToken<T>(purpose: string, token: string, claims: z.ZodType<T>): T | null;
}

const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

export function createSecrets(secret: string): Secrets {
  const keys = new Map<string, KeyObject>();
  function keyFor(purpose: string): KeyObject {
    const key =
      keys.get(purpose) ??
      createSecretKey(Buffer.from(hkdfSync('sha256', secret, 'mailstead', purpose, 32)));
    keys.set(purpose, key);
    return key;
  }
  const mac: Secrets['mac'] = (purpose, text) =>
    createHmac('sha256', keyFor(`mac ${purpose}`))
      .update(text)
      .digest('hex');

  return {
    fingerprint: mac('fingerprint', ''),
    mac,
    encrypt(plain) {
      const nonce = randomBytes(NONCE_BYTES);
      const cipher = createCipheriv(CIPHER, keyFor('storage'), nonce);
      return Buffer.concat([
        nonce,
        cipher.update(plain),
        cipher.final(),
        cipher.getAuthTag(),
      ]).toString('base64');
    },
    decrypt(sealed) {
      const bytes = Buffer.from(sealed, 'base64');
      const decipher = createDecipheriv(CIPHER, keyFor('storage'), bytes.subarray(0, NONCE_BYTES));
      decipher.setAuthTag(bytes.subarray(-TAG_BYTES));
      return Buffer.concat([
        decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)),
        decipher.final(),
      ]).toString();
    },
    signToken: (purpose, claims, lifetimeMs) =>
      jwt.sign(claims, keyFor(`token ${purpose}`), {
        algorithm: 'HS256',
        expiresIn: Math.ceil(lifetimeMs / 1000),
      }),
    readToken(purpose, token, claims) {
      try {
        return claims.parse(
          jwt.verify(token, keyFor(`token ${purpose}`), { algorithms: ['HS256'] }),
        );
      } catch {
        return null;
      }
    },
  };
}
