import type { Statements } from '@mailstead/db';
import { summariseThreads } from './summary.ts';

export interface Merge {
  from: string;
  into: string;
}

/** Moves everything of one thread to another. The emptied row stays, so that its id still leads there. */
export async function mergeThreads(tx: Statements, merges: Merge[]): Promise<void> {
  if (merges.length === 0) return;
  for (const { from, into } of merges) {
    await tx.$executeRaw`
      WITH moved AS (
        UPDATE messages SET "threadId" = ${into}::uuid WHERE "threadId" = ${from}::uuid
      ), keyed AS (
        UPDATE thread_keys SET "threadId" = ${into}::uuid WHERE "threadId" = ${from}::uuid
      )
      UPDATE threads SET "mergedIntoId" = ${into}::uuid WHERE "mergedIntoId" = ${from}::uuid`;
  }
  await summariseThreads(
    tx,
    merges.flatMap(({ from, into }) => [from, into]),
  );
}
