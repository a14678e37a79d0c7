import { randomUUID } from 'node:crypto';
import type { Readable } from 'node:stream';
import { Prisma, type Tx } from '@mailstead/db';
import { BACKUP_LOCK } from '../backup/lock.ts';
import { DAY_MS, later } from '../calendar.ts';
import type { Core } from '../core.ts';

const SWEEP_BATCH = 200;

/**
 * Writes a blob before the row that will name it. The blob is first noted as loose, so that it is
 * swept should that row never be committed.
 */
export async function saveBlob({ db, blobs }: Core, content: Buffer | Readable): Promise<string> {
  const id = randomUUID();
  const key = `${id.slice(0, 2)}/${id}`;
  // A stream that fails before the store reads it is reported by that read.
  if (!Buffer.isBuffer(content)) content.on('error', () => undefined);
  await db.looseBlob.createMany({ data: { key, sweepAt: later(new Date(), DAY_MS) } });
  await blobs.put(key, content);
  return key;
}

export async function openBlob({ blobs }: Core, key: string): Promise<Readable> {
  const content = await blobs.get(key);
  if (!content) throw new Error(`Blob ${key} is missing from the store`);
  return content;
}

/** Offers blobs to the next sweep, which removes those that no row names. */
export async function loosenBlobs(tx: Tx, keys: string[]): Promise<void> {
  if (keys.length === 0) return;
  await tx.$executeRaw`
    INSERT INTO loose_blobs SELECT DISTINCT key, now() FROM unnest(${keys}::text[]) key ORDER BY key
    ON CONFLICT (key) DO UPDATE SET "sweepAt" = excluded."sweepAt"`;
}

export async function sweepBlobs(core: Core): Promise<void> {
  for (let swept = SWEEP_BATCH; swept === SWEEP_BATCH;) {
    swept = await sweepBatch(core, Prisma.sql`"sweepAt" <= now()`);
  }
}

/** Sweeps blobs that were just loosened. What it leaves, or fails on, the next sweep takes. */
export async function sweepLoosened(core: Core, keys: string[]): Promise<void> {
  if (keys.length === 0) return;
  await sweepBatch(core, Prisma.sql`key = ANY(${keys}::text[])`).catch((err: unknown) =>
    core.log.warn({ err }, 'could not remove blobs; the next sweep will'),
  );
}

function sweepBatch({ db, blobs }: Core, condition: Prisma.Sql): Promise<number> {
  return db.$transaction(async (tx) => {
    const due = await tx.$queryRaw<{ key: string; named: boolean }[]>`
      DELETE FROM loose_blobs l
      WHERE key = ANY(ARRAY(
        SELECT key FROM loose_blobs
        WHERE ${condition} AND (SELECT pg_try_advisory_xact_lock_shared(${BACKUP_LOCK}))
        LIMIT ${SWEEP_BATCH} FOR UPDATE SKIP LOCKED
      ))
      RETURNING key, EXISTS (SELECT FROM attachments WHERE "blobKey" = l.key)
        OR EXISTS (SELECT FROM messages WHERE "rawBlobKey" = l.key) AS named`;
    for (const { key, named } of due) if (!named) await blobs.remove(key);
    return due.length;
  });
}
