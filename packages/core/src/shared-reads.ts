import type { Db, Statements } from '@mailstead/db';
import { groupCommit } from './ledger/group-commit.ts';

/**
 * Makes a look-up by key, in which those that come during a query share the next one. Nothing is
 * cached, so each sees all that was committed before it was asked for.
 */
export function sharedReads<Row>(
  read: (db: Statements, keys: string[]) => Promise<Row[]>,
  keyOf: (row: Row) => string,
): (db: Db, key: string) => Promise<Row | null> {
  const readers = new WeakMap<Db, (lane: string, key: string) => Promise<Row | null>>();
  return (db, key) => {
    const reader =
      readers.get(db) ??
      groupCommit(async (keys: string[]) => {
        const rows = await read(db.direct, [...new Set(keys)]);
        const byKey = new Map(rows.map((row) => [keyOf(row), row]));
        return keys.map((wanted) => byKey.get(wanted) ?? null);
      });
    readers.set(db, reader);
    return reader('', key);
  };
}
