import { randomUUID } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { openBlobStore } from '@mailstead/blobs';
import type { Settings } from '@mailstead/runtime';
import { Redis } from 'ioredis';
import { causeOf, type Finding, placeOf } from './finding.ts';

const REDIS_TIMEOUT_MS = 5000;

export async function checkRedis({ redisUrl }: Settings): Promise<Finding> {
  const subject = 'Redis';
  if (!redisUrl)
    return { verdict: 'note', subject, lines: ['Not used: the queues are in PostgreSQL'] };

  const name = `Redis at ${placeOf(redisUrl)}`;
  const redis = new Redis(redisUrl, {
    lazyConnect: true,
    retryStrategy: () => null,
    connectTimeout: REDIS_TIMEOUT_MS,
    commandTimeout: REDIS_TIMEOUT_MS,
  });
  // `connect` rejects only with "Connection is closed"; the cause comes as an event.
  let cause: unknown;
  redis.on('error', (error) => (cause ??= error));
  try {
    await redis.connect();
    const [, policy = 'noeviction'] =
      /maxmemory_policy:(\S+)/.exec(await redis.info('memory')) ?? [];
    if (policy === 'noeviction') return { verdict: 'ok', subject, lines: [name] };
    const lines = [
      `${name} may drop queued jobs (${policy})`,
      'Set maxmemory-policy to noeviction',
    ];
    return { verdict: 'FAIL', subject, lines };
  } catch (error) {
    const lines = [
      `Cannot use ${name} (${causeOf(cause ?? error)})`,
      'Start it, or correct REDIS_URL',
    ];
    return { verdict: 'FAIL', subject, lines };
  } finally {
    if (redis.status !== 'end') redis.disconnect();
  }
}

/** Writes, reads and removes a blob, since credentials may allow one and not another. */
export async function checkBlobs(settings: Settings): Promise<Finding> {
  const subject = 'Blob store';
  const name = settings.s3Url
    ? `S3 at ${placeOf(settings.s3Url)}`
    : `A folder in ${settings.dataDir}`;
  const probe = randomUUID();
  const key = `${probe.slice(0, 2)}/${probe}`;
  try {
    const blobs = await openBlobStore(settings);
    await blobs.put(key, Buffer.from(probe));
    const stored = await blobs.get(key);
    const isIntact = stored !== null && (await text(stored)) === probe;
    await blobs.remove(key);
    if (!isIntact) throw new Error('A blob did not come back as it was written');
    return { verdict: 'ok', subject, lines: [name] };
  } catch (error) {
    const fix = settings.s3Url
      ? 'The bucket must exist, and the key in S3_URL must be allowed to put, get and delete'
      : 'MAILSTEAD_DATA_DIR must be a folder that this user can write to, on a disk with room';
    return { verdict: 'FAIL', subject, lines: [causeOf(error), fix] };
  }
}
