import { errorMessage, type Logger, StartupError } from '@mailstead/runtime';
import { Redis } from 'ioredis';

export function reconnectDelay(attempt: number): number {
  return Math.min(attempt * 100, 1000);
}

/** A connection whose commands fail at once while Redis is away, so that no request waits for it. */
export async function connectRedis(url: string, log: Logger): Promise<Redis> {
  const redis = new Redis(url, {
    lazyConnect: true,
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    commandTimeout: 3000,
    connectTimeout: 5000,
    retryStrategy: reconnectDelay,
  });

  let lastError: unknown;
  redis.on('error', (error) => (lastError = error));
  try {
    await redis.connect();
  } catch (error) {
    redis.disconnect();
    throw new StartupError(
      `Cannot connect to Redis (${errorMessage(lastError ?? error)}): check REDIS_URL`,
    );
  }

  let connected = true;
  redis.on('reconnecting', () => {
    if (connected) log.warn('lost Redis; work waits in the database until it is back');
    connected = false;
  });
  redis.on('ready', () => {
    if (!connected) log.info('Redis is back');
    connected = true;
  });
  return redis;
}
