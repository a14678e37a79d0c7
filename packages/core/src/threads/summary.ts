// A thread's subject, counts, times and participants come from its visible messages only.
import type { Thread, Statements } from '@mailstead/db';

const MAX_PARTICIPANTS = 500;

export interface Summable {
  subject: string;
  participants: string[];
  isRead: boolean;
  withheld: boolean;
  createdAt: Date;
}

export function participantsOf(
  message: { fromAddress: string; toAddresses: string[]; ccAddresses: string[] },
  mailboxAddress: string,
): string[] {
  const named = [
    message.fromAddress,
    ...message.toAddresses,
    ...message.ccAddresses,
    mailboxAddress,
  ];
  return [...new Set(named.filter(Boolean).map((address) => address.toLowerCase()))].slice(
    0,
    MAX_PARTICIPANTS,
  );
}

/** Counts one more message, in constant time however long the thread is. */
export function addToSummary(thread: Thread, message: Summable): void {
  if (message.withheld) return;
  if (thread.messageCount++ === 0) {
    thread.subject = message.subject;
    thread.createdAt = message.createdAt;
  }
  thread.lastMessageAt = message.createdAt;
  thread.participants = [...new Set([...thread.participants, ...message.participants])].slice(
    0,
    MAX_PARTICIPANTS,
  );
  if (message.isRead) return;
  thread.unreadCount++;
  if (thread.folder === 'archive') thread.folder = 'inbox';
}

/** Works the summaries out anew, after messages were released, moved or deleted. */
export async function summariseThreads(tx: Statements, ids: string[]): Promise<void> {
  await tx.$executeRaw`
    UPDATE threads t
    SET (subject, "messageCount", "unreadCount", "createdAt", "lastMessageAt") = (
        SELECT coalesce((array_agg(m.subject ORDER BY m."createdAt", m.id))[1], ''),
          count(*), count(*) FILTER (WHERE NOT m."isRead"),
          coalesce(min(m."createdAt"), t."createdAt"), coalesce(max(m."createdAt"), t."lastMessageAt")
        FROM messages m WHERE m."threadId" = t.id AND NOT m.withheld
      ),
      participants = ARRAY(
        SELECT lower(named.address)
        FROM messages m, unnest(m."fromAddress" || m."toAddresses" || m."ccAddresses" || b.address)
          WITH ORDINALITY named (address, place)
        WHERE m."threadId" = t.id AND NOT m.withheld AND named.address <> ''
        GROUP BY 1 ORDER BY min(m."createdAt"), min(named.place) LIMIT ${MAX_PARTICIPANTS}
      )
    FROM mailboxes b
    WHERE t.id = ANY(${ids}::uuid[]) AND b.id = t."mailboxId"`;
}
