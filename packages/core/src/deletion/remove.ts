// The one way in which messages go. Every deletion of mail is built on it.
import { Prisma } from '@mailstead/db';
import type { Core } from '../core.ts';
import { loosenBlobs, sweepLoosened } from '../files/blobs.ts';
import { type Ledger, withLedger } from '../ledger/ledger.ts';
import { summariseThreads } from '../threads/summary.ts';

/** What one turn at the account's lock removed. */
export interface Batch {
  count: number;
  blobKeys: string[];
}

/** Messages of one mailbox: all of them, unless narrowed. */
export interface Selection {
  mailbox: { id: string; accountId: string };
  id?: string;
  /** Its visible messages. Withheld ones stay, since nobody has seen them to want them gone. */
  threadId?: string;
  before?: Date;
}

interface RemovedMessage {
  threadId: string;
  withheld: boolean;
  bytes: number;
  blobKeys: string[];
}

/**
 * Runs `remove` under the lock until it comes back short of a full batch, and returns the total.
 * The lock is let go between batches, so the account's other mail keeps flowing.
 */
export async function inBatches(
  core: Core,
  accountId: string,
  remove: (ledger: Ledger, limit: number) => Promise<Batch>,
): Promise<number> {
  const limit = core.settings.accounts.deletionBatchSize;
  for (let total = 0; ;) {
    const { count, blobKeys } = await withLedger(core, [accountId], async (ledger) => {
      const batch = await remove(ledger, limit);
      await loosenBlobs(ledger.tx, batch.blobKeys);
      return batch;
    });
    total += count;
    if (count === limit) continue;
    // A small deletion is complete when it answers. Earlier batches are the sweeper's.
    await sweepLoosened(core, blobKeys);
    return total;
  }
}

export function removeMessages(core: Core, selection: Selection): Promise<number> {
  return inBatches(core, selection.mailbox.accountId, (ledger, limit) =>
    removeMessageBatch(ledger, selection, limit),
  );
}

/** Frees the storage, and tidies the threads. The month's inbound count does not go down. */
export async function removeMessageBatch(
  ledger: Ledger,
  selection: Selection,
  limit: number,
): Promise<Batch> {
  const { tx } = ledger;
  // The statement still sees the attachments that its own cascade removes.
  const removed = await tx.$queryRaw<RemovedMessage[]>`
    DELETE FROM messages m
    WHERE id = ANY(ARRAY(SELECT id FROM messages WHERE ${conditionOf(selection)} LIMIT ${limit}))
    RETURNING "threadId", withheld,
      ("sizeBytes" + (SELECT coalesce(sum(a."sizeBytes"), 0) FROM attachments a WHERE a."messageId" = m.id))::float8 AS bytes,
      array_remove(ARRAY(SELECT "blobKey" FROM attachments WHERE "messageId" = m.id) || "rawBlobKey", NULL) AS "blobKeys"`;

  const account = ledger.account(selection.mailbox.accountId);
  for (const { withheld, bytes } of removed) {
    account.storageUsedBytes -= BigInt(bytes);
    if (withheld) account.withheldCount--;
  }

  const threadIds = [...new Set(removed.map(({ threadId }) => threadId))];
  await tx.$executeRaw`
    WITH emptied AS (
      DELETE FROM threads t WHERE id = ANY(${threadIds}::uuid[])
        AND NOT EXISTS (SELECT FROM messages WHERE "threadId" = t.id)
      RETURNING id
    )
    DELETE FROM threads WHERE "mergedIntoId" IN (SELECT id FROM emptied)`;
  // Summarising a long thread after each of its batches would take quadratic time.
  if (removed.length < limit || selection.id || selection.before) {
    await summariseThreads(tx, selection.threadId ? [selection.threadId] : threadIds);
  }
  return { count: removed.length, blobKeys: removed.flatMap(({ blobKeys }) => blobKeys) };
}

function conditionOf({ mailbox, id, threadId, before }: Selection): Prisma.Sql {
  return Prisma.sql`"mailboxId" = ${mailbox.id}::uuid
    ${id ? Prisma.sql`AND id = ${id}::uuid` : Prisma.empty}
    ${threadId ? Prisma.sql`AND "threadId" = ${threadId}::uuid AND NOT withheld` : Prisma.empty}
    ${before ? Prisma.sql`AND "createdAt" < ${before}` : Prisma.empty}`;
}
