import { randomUUID } from 'node:crypto';
import { type Logger, repeat } from '@mailstead/runtime';
import type { Redis } from 'ioredis';

/** Counts open connections across processes. A dead process's leases end by themselves. */
export interface Leases {
  /** Resolves to what releases the lease, or to null when `limit` are already held under `key`. */
  acquire(key: string, limit: number): Promise<(() => void) | null>;
  close(): Promise<void>;
}

const PREFIX = 'mailstead:leases:';
const LIFETIME_MS = 9000;
const RENEWAL_MS = 3000;

// Each process keeps its counts in a hash, and subscribes to a channel of the same name. A killed
// process leaves its channel at once, so its clients are not refused when they reconnect elsewhere.
// The hash's expiry covers a machine that vanishes without closing its connections.
const TAKE = `
  local key, held, limit = ARGV[1], tonumber(ARGV[2]), tonumber(ARGV[3])
  local total = held
  for _, holder in ipairs(redis.call('PUBSUB', 'CHANNELS', '${PREFIX}*')) do
    if holder ~= KEYS[1] then total = total + (redis.call('HGET', holder, key) or 0) end
  end
  if total > limit then return 0 end
  redis.call('HSET', KEYS[1], key, held)
  redis.call('PEXPIRE', KEYS[1], ${LIFETIME_MS})
  return 1`;

type Counts = Map<string, number>;

function hold(counts: Counts, key: string, limit: number): (() => void) | null {
  const held = counts.get(key) ?? 0;
  if (held >= limit) return null;
  counts.set(key, held + 1);
  let released = false;
  return () => {
    if (released) return;
    released = true;
    const left = (counts.get(key) ?? 1) - 1;
    if (left > 0) counts.set(key, left);
    else counts.delete(key);
  };
}

export function localLeases(): Leases {
  const counts: Counts = new Map();
  return {
    acquire: (key, limit) => Promise.resolve(hold(counts, key, limit)),
    close: () => Promise.resolve(),
  };
}

/** While Redis is away the limit holds within each process, and streams stay available. */
export function redisLeases(redis: Redis, log: Logger): Leases {
  const name = `${PREFIX}${randomUUID()}`;
  const counts: Counts = new Map();
  let presence: Redis | undefined;
  let announced: Promise<unknown> | undefined;

  function announce(): Promise<unknown> {
    const connection = redis.duplicate({ lazyConnect: false, autoResubscribe: false });
    presence = connection;
    return new Promise((resolve) => {
      connection.on('error', resolve);
      connection.on('ready', () => void connection.subscribe(name).then(resolve, resolve));
    });
  }

  /** Writes every count anew, which also puts them back after Redis has lost them. */
  async function renew(): Promise<void> {
    if (!presence) return;
    const rewrite = redis.multi().del(name);
    if (counts.size > 0) rewrite.hset(name, counts).pexpire(name, LIFETIME_MS);
    await rewrite.exec().catch(() => undefined);
  }
  const stopRenewing = repeat(log, 'renew leases', RENEWAL_MS, renew);

  return {
    async acquire(key, limit) {
      await (announced ??= announce());
      const drop = hold(counts, key, limit);
      if (!drop) return null;
      const held = (): number => counts.get(key) ?? 0;
      const release = (): void => {
        drop();
        redis.hset(name, key, held()).catch(() => undefined);
      };
      if ((await redis.eval(TAKE, 1, name, key, held(), limit).catch(() => 1)) === 1)
        return release;
      release();
      return null;
    },
    async close() {
      await stopRenewing();
      presence?.disconnect();
    },
  };
}
