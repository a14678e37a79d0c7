import type { Core } from '../core.ts';
import { platformDomain } from './platform.ts';

export interface DkimKey {
  domain: string;
  selector: string;
  /** PEM. */
  privateKey: string;
}

/** Short, because another process may delete a domain and add it again with a new key. */
const CACHE_MS = 2000;

const caches = new WeakMap<Core, Map<string, Promise<DkimKey | null>>>();

/** Null unless the domain is verified, or is or was the platform's. */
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
      : await core.db.domain.findFirst({
          where: { name, OR: [{ status: 'VERIFIED' }, { accountId: null }] },
          orderBy: { accountId: { sort: 'asc', nulls: 'last' } },
        });
  if (!domain) return null;
  const privateKey = core.secrets.decrypt(domain.dkimPrivateKey);
  return { domain: name, selector: domain.dkimSelector, privateKey };
}
