import type { Redis } from 'ioredis';
import {
  type RateLimiterAbstract,
  RateLimiterMemory,
  RateLimiterRedis,
  RateLimiterRes,
} from 'rate-limiter-flexible';

export interface RateLimit {
  name: string;
  limit: number;
  windowMs: number;
}

export interface RateVerdict {
  allowed: boolean;
  remaining: number;
  resetAt: Date;
}

export interface RateLimits {
  /** Counts one use of `rule` by `subject`, such as an IP address. */
  consume(rule: RateLimit, subject: string): Promise<RateVerdict>;
}

interface LimiterOptions {
  keyPrefix: string;
  points: number;
  duration: number;
}

function rateLimits(create: (options: LimiterOptions) => RateLimiterAbstract): RateLimits {
  const limiters = new Map<string, RateLimiterAbstract>();
  return {
    async consume({ name, limit, windowMs }, subject) {
      const limiter =
        limiters.get(name) ??
        create({
          keyPrefix: `mailstead:rate:${name}`,
          points: limit,
          duration: Math.ceil(windowMs / 1000),
        });
      limiters.set(name, limiter);
      const result = await limiter.consume(subject).catch((refusal: unknown) => {
        if (refusal instanceof RateLimiterRes) return refusal;
        throw refusal;
      });
      return {
        allowed: result.consumedPoints <= limit,
        remaining: result.remainingPoints,
        resetAt: new Date(Date.now() + result.msBeforeNext),
      };
    },
  };
}

export function localRateLimits(): RateLimits {
  return rateLimits((options) => new RateLimiterMemory(options));
}

/** While Redis is away, each process counts by itself. */
export function redisRateLimits(redis: Redis): RateLimits {
  return rateLimits(
    (options) =>
      new RateLimiterRedis({
        ...options,
        storeClient: redis,
        insuranceLimiter: new RateLimiterMemory(options),
      }),
  );
}
