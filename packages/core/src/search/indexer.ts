// Mail is indexed after it is accepted, from a backlog that a trigger on `messages` fills.
import { Prisma, type Tx } from '@mailstead/db';
import { repeat, type SearchSettings } from '@mailstead/runtime';
import type { Core } from '../core.ts';
import { batchesBySize } from '../messages/bodies.ts';
import { findSearchable } from '../messages/visible.ts';
import { lexemesOfMessage } from './entry.ts';

const BATCH_SIZE = 200;
/** More new messages than this in a second are a burst, which the indexer lets pass. */
const BURST_SIZE = 50;

/** Works off the backlog until the returned function is called. With none, it makes one query per interval. */
export function startSearchIndexer(core: Core, pace: SearchSettings): () => Promise<void> {
  let isStopping = false;
  const stop = repeat(core.log, 'index mail', pace.indexIntervalMs, async () => {
    let indexed = 0;
    while (!isStopping && (await isDue(core, pace))) {
      const count = await indexBatch(
        core,
        Prisma.sql`ORDER BY "queuedAt" LIMIT ${BATCH_SIZE} FOR UPDATE SKIP LOCKED`,
      );
      if (count === 0) break;
      indexed += count;
    }
    if (indexed > 0) await mergePendingList(core);
  });
  return () => {
    isStopping = true;
    return stop();
  };
}

/** True when mail waits, and either no burst is arriving or the oldest has waited long enough. */
async function isDue({ db }: Core, { maxIndexLagMs }: SearchSettings): Promise<boolean> {
  const [row] = await db.$queryRaw<{ isDue: boolean | null }[]>`
    SELECT min("queuedAt") IS NOT NULL AND (
      min("queuedAt") < now() - ${maxIndexLagMs} * interval '1 millisecond' OR NOT EXISTS (
        SELECT FROM search_backlog WHERE "queuedAt" > now() - interval '1 second' OFFSET ${BURST_SIZE}
      )
    ) AS "isDue" FROM search_backlog`;
  return row?.isDue ?? false;
}

/** Indexes all that the mailbox holds at this moment, waiting for any batch that is under way. */
export async function catchUp(core: Core, mailboxId: string): Promise<void> {
  const newest = await core.db.searchBacklog.findFirst({
    where: { mailboxId },
    orderBy: { queuedAt: 'desc' },
  });
  if (!newest) return;
  const claim = Prisma.sql`
    WHERE "mailboxId" = ${mailboxId}::uuid AND "queuedAt" <= ${newest.queuedAt}
    ORDER BY "queuedAt", "messageId" LIMIT ${BATCH_SIZE} FOR UPDATE`;
  while ((await indexBatch(core, claim)) > 0);
  await mergePendingList(core);
}

/** Returns how many rows left the backlog. */
function indexBatch({ db }: Core, claim: Prisma.Sql): Promise<number> {
  return db.$transaction(async (tx) => {
    const claimed = await tx.$queryRaw<{ id: string; sizeBytes: number }[]>`
      SELECT b."messageId" AS id,
        coalesce((SELECT m."sizeBytes" FROM messages m WHERE m.id = b."messageId"), 0) AS "sizeBytes"
      FROM search_backlog b ${claim}`;
    // Of large mail, only the first few are done: a transaction stays short, and memory small.
    const [batch] = batchesBySize(claimed);
    return batch
      ? indexMessages(
          tx,
          batch.map(({ id }) => id),
        )
      : 0;
  });
}

async function indexMessages(tx: Tx, ids: string[]): Promise<number> {
  const entries: { id: string; lexemes: string }[] = [];
  for (const message of await findSearchable(tx, ids))
    entries.push({ id: message.id, lexemes: (await lexemesOfMessage(message)).join(' ') });

  // A message that is being deleted is skipped, not waited for, since its deleter may wait for
  // another of this batch. It stays in the backlog, in case the deletion is rolled back.
  return tx.$executeRaw`
    WITH held AS (
      SELECT id, "mailboxId", "createdAt" FROM messages WHERE id = ANY(${ids}::uuid[]) FOR KEY SHARE SKIP LOCKED
    ), indexed AS (
      INSERT INTO search_entries ("messageId", "mailboxId", "createdAt", lexemes)
      SELECT id, "mailboxId", "createdAt", array_to_tsvector(string_to_array(entry.lexemes, ' '))
      FROM held JOIN json_to_recordset(${JSON.stringify(entries)}::json) entry (id uuid, lexemes text) USING (id)
      ON CONFLICT DO NOTHING
    )
    DELETE FROM search_backlog b WHERE b."messageId" = ANY(${ids}::uuid[]) AND (
      b."messageId" IN (SELECT id FROM held)
      OR (SELECT m.id FROM messages m WHERE m.id = b."messageId") IS NULL
    )`;
}

/** GIN gathers new entries in a list that makes writing fast, but that every search must read whole. */
async function mergePendingList({ db }: Core): Promise<void> {
  await db.$executeRaw`SELECT gin_clean_pending_list('search_entries_lexemes_idx')`;
}
