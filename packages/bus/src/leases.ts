import { randomUUID } from 'node:crypto';
import { type Logger, repeat } from '@mailstead/runtime';
import type { Redis } from 'ioredis';

/** Counts open connections across processes. A dead process's leases run out by themselves. */
export interface Leases {
  /** Resolves to what releases the lease, or to null when `limit` are already held under `key`. */
  acquire(key: string, limit: number): Promise<(() => void) | null>;
  close(): Promise<void>;
}

const LIFETIME_MS = 9000;
const RENEWAL_MS = 3000;

// KEYS[1] is a sorted set of lease ids by expiry. ARGV: the lifetime, the limit, then ids to take or renew.
const TAKE = `
  local time = redis.call('TIME')
  local now = time[1] * 1000 + math.floor(time[2] / 1000)
  redis.call('ZREMRANGEBYSCORE', KEYS[1], '-inf', now)
  if tonumber(ARGV[2]) > 0 and redis.call('ZCARD', KEYS[1]) >= tonumber(ARGV[2]) then return 0 end
  for i = 3, #ARGV do redis.call('ZADD', KEYS[1], now + ARGV[1], ARGV[i]) end
  redis.call('PEXPIRE', KEYS[1], ARGV[1])
  return 1`;

class HeldLeases {
  readonly byKey = new Map<string, Set<string>>();

  hold(key: string, id: string, limit: number): (() => void) | null {
    const ids = this.byKey.get(key) ?? new Set();
    if (ids.size >= limit) return null;
    this.byKey.set(key, ids.add(id));
    return () => {
      if (ids.delete(id) && ids.size === 0) this.byKey.delete(key);
    };
  }
}

export function localLeases(): Leases {
  const held = new HeldLeases();
  return {
    acquire: (key, limit) => Promise.resolve(held.hold(key, randomUUID(), limit)),
    close: () => Promise.resolve(),
  };
}

export function redisLeases(redis: Redis, log: Logger): Leases {
  const held = new HeldLeases();
  const setOf = (key: string): string => `mailstead:leases:${key}`;
  // While Redis is away the limit holds within each process, and streams stay available.
  const take = (key: string, limit: number, ids: string[]): Promise<unknown> =>
    redis.eval(TAKE, 1, setOf(key), LIFETIME_MS, limit, ...ids).catch(() => 1);

  // Renewing also puts the leases back after Redis has lost them.
  const close = repeat(log, 'renew leases', RENEWAL_MS, () =>
    Promise.all([...held.byKey].map(([key, ids]) => take(key, 0, [...ids]))),
  );

  return {
    async acquire(key, limit) {
      const id = randomUUID();
      if ((await take(key, limit, [id])) === 0) return null;
      const drop = (): void => void redis.zrem(setOf(key), id).catch(() => undefined);
      const release = held.hold(key, id, limit);
      if (!release) {
        drop();
        return null;
      }
      return () => {
        release();
        drop();
      };
    },
    close,
  };
}
