import { generateKeyPair, randomBytes } from 'node:crypto';
import { promisify } from 'node:util';
import type { Domain } from '@mailstead/db';
import type { Core } from '../core.ts';
import { hashId } from '../hash.ts';

export interface DkimKey {
  domain: string;
  selector: string;
  /** PEM. */
  privateKey: string;
}

/** Short, because another process may delete a domain and add it again with a new key. */
const CACHE_MS = 2000;

const caches = new WeakMap<Core, Map<string, Promise<DkimKey | null>>>();

/** RFC 8301 §3.2: RSA with 2048 bits is what every verifier accepts. */
export async function newDkimKey({
  secrets,
}: Core): Promise<Pick<Domain, 'dkimSelector' | 'dkimPublicKey' | 'dkimPrivateKey'>> {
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

/** The row of MAILSTEAD_DOMAIN, made on first need. */
export async function platformDomain(core: Core): Promise<Domain> {
  const { db, settings } = core;
  // Processes that race here make the same id, so only one of their keys is kept.
  const id = hashId('platform domain', settings.domain);
  const existing = await db.domain.findUnique({ where: { id } });
  if (existing) return existing;
  await db.domain.createMany({
    data: { id, name: settings.domain, status: 'VERIFIED', ...(await newDkimKey(core)) },
    skipDuplicates: true,
  });
  return db.domain.findUniqueOrThrow({ where: { id } });
}

/** Null unless the domain is the platform's, or verified. */
export function dkimKeyFor(core: Core, name: string): Promise<DkimKey | null> {
  const cache = caches.get(core) ?? new Map<string, Promise<DkimKey | null>>();
  caches.set(core, cache);
  const cached = cache.get(name);
  if (cached) return cached;

  const key = readKey(core, name);
  cache.set(name, key);
  const forget = (): boolean => cache.delete(name);
  key.then((found) => (found ? setTimeout(forget, CACHE_MS).unref() : forget()), forget);
  return key;
}

async function readKey(core: Core, name: string): Promise<DkimKey | null> {
  const domain =
    name === core.settings.domain
      ? await platformDomain(core)
      : await core.db.domain.findFirst({ where: { name, status: 'VERIFIED' } });
  if (!domain) return null;
  const privateKey = core.secrets.decrypt(domain.dkimPrivateKey);
  return { domain: name, selector: domain.dkimSelector, privateKey };
}
