import type { Account } from '../caller.ts';
import type { Core } from '../core.ts';
import { sequenceOf } from './ids.ts';

/** The number of each account's newest event. Deleted accounts are left out. */
export async function readHeads({ db }: Core, accountIds: string[]): Promise<Map<string, number>> {
  const rows = await db.$queryRaw<Pick<Account, 'id' | 'eventSequence'>[]>`
    SELECT id, "eventSequence" FROM accounts WHERE id = ANY(${accountIds}::uuid[])`;
  return new Map(rows.map(({ id, eventSequence }) => [id, Number(eventSequence)]));
}

/**
 * The place that a client's cursor names in a log that ends at `head`. Null for a cursor from
 * elsewhere, and for one past the end, as after the database is restored from a backup.
 */
export function positionOf(accountId: string, cursor: string, head: number): number | null {
  const sequence = sequenceOf(accountId, cursor);
  return sequence !== null && sequence <= head ? sequence : null;
}
