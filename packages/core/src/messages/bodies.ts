import type { Core } from '../core.ts';
import { type Message, type MessageSummary, toMessage } from './message.ts';
import { findBodies } from './visible.ts';

const BATCH_BYTES = 4 * 2 ** 20;

/**
 * Loads bodies a few megabytes at a time, so that a list of huge messages is never in memory at
 * once. A message that was deleted meanwhile is left out.
 */
export async function* withBodies(
  { db }: Pick<Core, 'db'>,
  summaries: MessageSummary[],
): AsyncGenerator<Message> {
  for (const batch of batchesBySize(summaries)) {
    const bodies = await findBodies(
      db,
      batch.map(({ id }) => id),
    );
    for (const summary of batch) {
      const body = bodies.get(summary.id);
      if (body) yield toMessage(summary, body);
    }
  }
}

/** Keeps the order. A message that is over the size has a batch to itself. */
export function* batchesBySize<T extends { sizeBytes: number }>(messages: T[]): Generator<T[]> {
  let batch: T[] = [];
  let bytes = 0;
  for (const message of messages) {
    if (batch.length > 0 && bytes + message.sizeBytes > BATCH_BYTES) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    batch.push(message);
    bytes += message.sizeBytes;
  }
  if (batch.length > 0) yield batch;
}
