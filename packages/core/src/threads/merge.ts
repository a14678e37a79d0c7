import type { Tx } from '@mailstead/db';
import { summariseThreads } from './summary.ts';

export interface Merge {
  from: string;
  into: string;
}

/** Moves everything of one thread to another. The emptied row stays, so that its id still leads there. */
export async function mergeThreads(tx: Tx, merges: Merge[]): Promise<void> {
  if (merges.length === 0) return;
  for (const { from, into } of merges) {
    await tx.message.updateMany({ where: { threadId: from }, data: { threadId: into } });
    await tx.threadKey.updateMany({ where: { threadId: from }, data: { threadId: into } });
    await tx.thread.updateMany({ where: { mergedIntoId: from }, data: { mergedIntoId: into } });
  }
  await summariseThreads(
    tx,
    merges.flatMap(({ from, into }) => [from, into]),
  );
}
