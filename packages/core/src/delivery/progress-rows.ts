import type { Statements } from '@mailstead/db';
import type { Progress } from './progress.ts';

export interface ProgressRow extends Progress {
  id: string;
  externalMessageId: string | null;
  /** Set when an attempt has ended: its number, and the wait before the next. */
  retry?: { attempts: number; delayMs: number };
}

export function isPending({ recipients }: Progress): boolean {
  return recipients.some(({ status }) => status === 'QUEUED');
}

/** Messages that have been deleted are missing from the result. */
export async function loadProgress(
  tx: Statements,
  ids: string[],
): Promise<Map<string, ProgressRow>> {
  // Without an outbox row every recipient has had an answer, and the first event is past.
  const rows = await tx.$queryRaw<ProgressRow[]>`
    SELECT m.id, m.status::text, m."isForward", m."externalMessageId",
      coalesce(o.accepted, true) AS accepted,
      (SELECT coalesce(json_agg(json_build_object('address', address, 'status', status, 'reply', reply)), '[]')
        FROM recipients WHERE "messageId" = m.id) AS recipients
    FROM messages m LEFT JOIN outbox o ON o."messageId" = m.id
    WHERE m.id = ANY(${ids}::uuid[])`;
  return new Map(rows.map((row) => [row.id, row]));
}

/** Saves messages, their recipients and their places in the outbox in one round trip. */
export async function saveProgress(tx: Statements, rows: ProgressRow[]): Promise<void> {
  const flat = rows.map((row) => ({ ...row, ...row.retry, pending: isPending(row) }));
  await tx.$executeRaw`
    WITH n AS (
      SELECT * FROM json_to_recordset(${JSON.stringify(flat)}::json) AS n(
        id uuid, status "MessageStatus", "externalMessageId" text, recipients json,
        accepted boolean, pending boolean, attempts int, "delayMs" float8)
    ), addressed AS (
      UPDATE recipients r SET status = one.status, reply = one.reply, "updatedAt" = now()
      FROM n, json_to_recordset(n.recipients) AS one(address text, status "MessageStatus", reply text)
      WHERE r."messageId" = ANY(${rows.map(({ id }) => id)}::uuid[])
        AND r."messageId" = n.id AND r.address = one.address
        AND (r.status, r.reply) IS DISTINCT FROM (one.status, one.reply)
    ), settled AS (
      DELETE FROM outbox WHERE "messageId" = ANY(ARRAY(SELECT id FROM n WHERE NOT pending))
    ), deferred AS (
      -- A worker that has lost its lease must not move the time of the one that took over.
      UPDATE outbox o SET accepted = n.accepted, "dueAt" = CASE WHEN o.attempts = n.attempts
        THEN now() + n."delayMs" * interval '1 ms' ELSE o."dueAt" END
      FROM n WHERE o."messageId" = ANY(ARRAY(SELECT id FROM n WHERE pending)) AND o."messageId" = n.id
    )
    UPDATE messages m
    SET status = n.status, "externalMessageId" = n."externalMessageId", "updatedAt" = now()
    FROM n WHERE m.id = ANY(ARRAY(SELECT id FROM n)) AND m.id = n.id`;
}
