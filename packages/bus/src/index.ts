import type { Logger } from '@mailstead/runtime';
import { type Leases, localLeases, redisLeases } from './leases.ts';
import { localNews, type News, redisNews } from './news.ts';
import { postgresQueues, type Queues, redisQueues } from './queues.ts';
import { localRateLimits, type RateLimits, redisRateLimits } from './rate-limits.ts';
import { connectRedis } from './redis.ts';

export type * from './leases.ts';
export type * from './news.ts';
export type * from './queues.ts';
export type * from './rate-limits.ts';

/** Carries work and news between services. Nothing on it is the truth, so it may be wiped at any time. */
export interface Bus {
  queues: Queues;
  news: News;
  leases: Leases;
  rateLimits: RateLimits;
  check(): Promise<unknown>;
  close(): Promise<void>;
}

export interface BusOptions {
  /** Without it, queues live in PostgreSQL and everything else in this process. */
  redisUrl: string | undefined;
  databaseUrl: string;
  log: Logger;
}

export async function openBus({ redisUrl, databaseUrl, log }: BusOptions): Promise<Bus> {
  if (!redisUrl) {
    const queues = await postgresQueues(databaseUrl, log);
    return {
      queues,
      news: localNews(),
      leases: localLeases(),
      rateLimits: localRateLimits(),
      check: () => queues.depth('send'),
      close: () => queues.close(),
    };
  }

  const redis = await connectRedis(redisUrl, log);
  const queues = redisQueues(redis, log);
  const news = redisNews(redis);
  const leases = redisLeases(redis, log);
  return {
    queues,
    news,
    leases,
    rateLimits: redisRateLimits(redis),
    check: () => redis.ping(),
    async close() {
      await Promise.all([queues.close(), news.close(), leases.close()]);
      await redis.quit().catch(() => redis.disconnect());
    },
  };
}
