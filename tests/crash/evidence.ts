// What the system holds after a run, read as a customer would read it wherever a route shows it.
import { simpleParser } from 'mailparser';
import pLimit from 'p-limit';
import type { TestAccount } from '../support/accounts.ts';
import { sha256 } from './letters.ts';
import type { Run } from './run.ts';

export type Evidence = Awaited<ReturnType<typeof gatherEvidence>>;

/** Names a message across the clients' ledger and the mailboxes. */
export const labelOf = (account: TestAccount, name: string) => `${name} of ${account.slug}`;

export function groupBy<T>(items: T[], keyOf: (item: T) => string) {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

export async function gatherEvidence({ cluster, audiences, relay }: Run) {
  const inTurn = pLimit(8);
  const get = ({ key }: TestAccount, path: string) =>
    fetch(new URL(path, cluster.url), { headers: { Authorization: `Bearer ${key}` } });
  const getJson = async (account: TestAccount, path: string): Promise<any> =>
    (await get(account, path)).json();
  const bytesOf = async (account: TestAccount, path: string) =>
    Buffer.from(await (await get(account, path).catch(() => Response.error())).arrayBuffer());

  async function readMessage(account: TestAccount, message: any) {
    const { id, subject, messageId, direction, status, bodyText, attachments } = message;
    const fileHashes: string[] = [];
    for (const attachment of attachments) {
      const { url } = await getJson(account, `/v1/attachments/${attachment.id}`);
      fileHashes.push(sha256(await bytesOf(account, url)));
    }
    // Only mail with a file is large enough for its raw form to be a blob.
    const rawPath = `/v1/mailboxes/${account.mailbox.id}/messages/${id}/raw`;
    const raw =
      attachments.length > 0 ? await readMime(await bytesOf(account, rawPath)) : undefined;
    const facts = { id, messageId, direction, status, text: bodyText.trim() };
    return { ...facts, label: labelOf(account, subject), fileHashes, raw };
  }

  async function readMailbox(account: TestAccount) {
    const messages = [];
    const path = `/v1/mailboxes/${account.mailbox.id}/messages?limit=100`;
    for (let query: string | null = ''; query !== null;) {
      const page = await getJson(account, path + query);
      messages.push(...page.messages);
      query = page.nextCursor && `&cursor=${encodeURIComponent(page.nextCursor)}`;
    }
    return Promise.all(messages.map((message) => inTurn(readMessage, account, message)));
  }

  const stored = (await Promise.all(audiences.map(({ account }) => readMailbox(account)))).flat();
  const relayed = await Promise.all(relay.received.map(({ raw }) => inTurn(readMime, raw)));
  return {
    stored: groupBy(stored, ({ label }) => label),
    relayed: groupBy(relayed, ({ subject }) => subject),
  };
}

async function readMime(raw: Buffer) {
  const {
    subject = '',
    messageId,
    text = '',
    attachments,
  } = await simpleParser(raw, {
    skipTextToHtml: true,
    skipTextLinks: true,
  });
  const fileHashes: string[] = attachments.map(({ content }: any) => sha256(content));
  return { subject, messageId, text: text.trim(), fileHashes };
}

/** Each counter that differs from a count of the rows. */
export function wrongCounters({ cluster }: Run) {
  return cluster.sql(`
    WITH mail AS (
      SELECT "mailboxId", sum("sizeBytes") AS bytes,
        count(*) FILTER (WHERE direction = 'INBOUND') AS received,
        count(*) FILTER (WHERE direction = 'OUTBOUND') AS sent
      FROM messages GROUP BY 1
    ), boxes AS (
      SELECT b.id, b."accountId", mail.* FROM mailboxes b LEFT JOIN mail ON "mailboxId" = b.id
    ), counters (what, id, counter, rows) AS (
      SELECT 'storage', id, "storageUsedBytes",
        (SELECT coalesce(sum(bytes), 0) FROM boxes WHERE "accountId" = a.id)
        + (SELECT coalesce(sum("sizeBytes"), 0) FROM attachments WHERE "accountId" = a.id)
      FROM accounts a
      UNION ALL SELECT 'inbound', id, "inboundCount",
        (SELECT count(*) FROM messages m JOIN mailboxes b ON b.id = m."mailboxId"
          WHERE b."accountId" = a.id AND direction = 'INBOUND'
            AND m."createdAt" >= a."inboundResetAt" - interval '1 month')
      FROM accounts a
      UNION ALL SELECT 'events', id, "eventSequence",
        (SELECT count(*) FROM events WHERE "accountId" = a.id) FROM accounts a
      UNION ALL SELECT 'mailbox received', id,
        (SELECT sum(received) FROM mailbox_usage WHERE "mailboxId" = boxes.id), received FROM boxes
      UNION ALL SELECT 'mailbox sent', id,
        (SELECT sum(sent) FROM mailbox_usage WHERE "mailboxId" = boxes.id), sent FROM boxes
      UNION ALL SELECT 'thread messages', id, "messageCount",
        (SELECT count(*) FROM messages WHERE "threadId" = t.id) FROM threads t
      UNION ALL SELECT 'thread unread', id, "unreadCount",
        (SELECT count(*) FROM messages WHERE "threadId" = t.id AND NOT "isRead") FROM threads t
    )
    SELECT * FROM counters WHERE coalesce(counter, 0) <> coalesce(rows, 0)`);
}
