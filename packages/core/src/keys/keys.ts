import { randomBytes } from 'node:crypto';
import type { ApiKey } from '@mailstead/db';
import { sha256 } from '../hash.ts';

export type { ApiKey };

/** Clients of the v1 API expect this shape. */
export function generateKey(): string {
  return `rm_${randomBytes(32).toString('hex')}`;
}

/** All that is stored of a key. Of a short one that an operator chose, less is shown. */
export function keyColumns(key: string): Pick<ApiKey, 'hash' | 'prefix' | 'last4'> {
  const isLong = key.length >= 32;
  return {
    hash: sha256(key),
    prefix: key.slice(0, isLong ? 8 : 3),
    last4: isLong ? key.slice(-4) : '',
  };
}
