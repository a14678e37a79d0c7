import type { Thread, ThreadKey, Statements } from '@mailstead/db';
import { keysToLookUp, threadKeysOf } from './keys.ts';
import type { Merge } from './merge.ts';
import { type Placing, Threader } from './threader.ts';

export interface Placement<T> {
  placed: (T & { threadId: string })[];
  /** To be carried out once the messages are inserted. */
  merges: Merge[];
}

/**
 * Finds or opens the thread of each message, and counts the message in it. The caller holds the
 * accounts' locks, and inserts the messages next.
 */
export async function placeInThreads<T extends Placing>(
  tx: Statements,
  messages: T[],
): Promise<Placement<T>> {
  const keyed = messages.map((message) => ({ message, keys: threadKeysOf(message) }));
  const known = await tx.$queryRaw<ThreadKey[]>`
    SELECT * FROM thread_keys WHERE key = ANY(${keyed.flatMap(({ keys }) => keysToLookUp(keys))}::uuid[])`;
  const ids = [
    ...known.map(({ threadId }) => threadId),
    ...messages.flatMap(({ thread }) => (typeof thread === 'object' ? thread.id : [])),
  ];
  const threader = new Threader(ids.length > 0 ? await readThreads(tx, ids) : [], known);

  const placed = keyed.map(({ message, keys }) => ({
    message,
    id: threader.place(message, keys).id,
  }));
  await saveThreads(tx, threader);
  // A later message of the group may have merged the thread of an earlier one.
  const finalId = (id: string): string => threader.current(id)?.id ?? id;
  return {
    placed: placed.map(({ message, id }) => ({ threadId: finalId(id), ...message })),
    merges: [...threader.changedThreads].flatMap(({ id, mergedIntoId }) =>
      mergedIntoId ? { from: id, into: finalId(id) } : [],
    ),
  };
}

function readThreads(tx: Statements, ids: string[]): Promise<Thread[]> {
  return tx.$queryRaw<Thread[]>`
    SELECT * FROM threads WHERE id = ANY(${ids}::uuid[])
    UNION SELECT * FROM threads WHERE id IN (SELECT "mergedIntoId" FROM threads WHERE id = ANY(${ids}::uuid[]))`;
}

async function saveThreads(
  tx: Statements,
  { changedThreads, changedKeys }: Threader,
): Promise<void> {
  await tx.$executeRaw`
    WITH saved AS (
      INSERT INTO threads
      SELECT * FROM json_populate_recordset(null::threads, ${JSON.stringify([...changedThreads])}::json)
      ON CONFLICT (id) DO UPDATE
      SET subject = excluded.subject, participants = excluded.participants, folder = excluded.folder,
        "messageCount" = excluded."messageCount", "unreadCount" = excluded."unreadCount",
        "createdAt" = excluded."createdAt", "lastMessageAt" = excluded."lastMessageAt",
        "mergedIntoId" = excluded."mergedIntoId"
    )
    INSERT INTO thread_keys
    SELECT * FROM json_populate_recordset(null::thread_keys, ${JSON.stringify([...changedKeys.values()])}::json)
    ON CONFLICT (key) DO UPDATE
    SET "threadId" = excluded."threadId", "subjectHash" = excluded."subjectHash", "seenAt" = excluded."seenAt"`;
}
