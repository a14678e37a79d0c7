import { Prisma } from '@mailstead/db';
import type { Core } from '../core.ts';
import { invalid } from '../errors.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import type { MessageSummary } from '../messages/message.ts';
import { findSummaries } from '../messages/visible.ts';
import { decodeCursor, type Page, pageOf, type Position } from '../paging.ts';
import { catchUp } from './indexer.ts';
import { lexemesOf, mailboxLexeme } from './lexemes.ts';

const MAX_QUERY_LENGTH = 2000;
/** How many of the newest messages are tried before the GIN index, for each one that is wanted. */
const RECENT_PER_HIT = 3;
/** So many hits among those show a word for which the GIN index would give much of the mailbox. */
const FREQUENT_HITS = 3;

export interface SearchRequest {
  /** Plain words, all of which a message must have. Nothing in it is an operator. */
  query: string;
  limit: number;
  cursor?: string;
}

/** Newest first. Looks in subject, body, addresses and filenames; never in withheld or blocked mail. */
export async function searchMessages(
  core: Core,
  mailbox: OpenMailbox,
  { query, limit, cursor }: SearchRequest,
): Promise<Page<MessageSummary>> {
  if (query.length > MAX_QUERY_LENGTH)
    throw invalid(`A search may have up to ${MAX_QUERY_LENGTH} characters`, 'q');
  const after = decodeCursor(cursor);
  const lexemes = [...lexemesOf(query)];
  if (lexemes.length === 0) return { items: [], nextCursor: null };

  await catchUp(core, mailbox.id);
  const hits = await findHits(core, mailbox.id, lexemes, limit + 1, after);
  const { items, nextCursor } = pageOf(hits, limit, (hit) => hit);
  if (items.length === 0) return { items: [], nextCursor };
  return {
    nextCursor,
    items: await findSummaries(core.db, {
      where: { id: { in: items.map(({ id }) => id) }, blocked: false },
      orderBy: [{ createdAt: 'desc' }, { id: 'desc' }],
    }),
  };
}

/**
 * A common word fills the page from the newest mail, and any other is looked up in the GIN index.
 * Each step can use only its own index: left to choose, the planner would read a whole mailbox by
 * date in the hope of meeting a rare word early.
 */
async function findHits(
  { db }: Core,
  mailboxId: string,
  lexemes: string[],
  count: number,
  after: Position | undefined,
): Promise<Position[]> {
  // A lexeme holds no quote or backslash, and the cast, unlike to_tsquery, takes it as it is.
  const query = [mailboxLexeme(mailboxId), ...lexemes].map((lexeme) => `'${lexeme}'`).join('&');
  const isOlder = after
    ? Prisma.sql`("createdAt", "messageId") < (${after.time}::timestamptz, ${after.id}::uuid)`
    : Prisma.sql`true`;

  const amongNewest = (span: number): Promise<Position[]> => db.$queryRaw<Position[]>`
    SELECT "createdAt" AS time, "messageId" AS id FROM (
      SELECT * FROM search_entries WHERE "mailboxId" = ${mailboxId}::uuid AND ${isOlder}
      ORDER BY "createdAt" DESC, "messageId" DESC LIMIT ${span}
    ) recent
    WHERE lexemes @@ ${query}::tsquery ORDER BY time DESC, id DESC LIMIT ${count}`;

  const span = count * RECENT_PER_HIT;
  let recent = await amongNewest(span);
  // Twice as many as would fill the page, at the rate that was found.
  if (recent.length >= FREQUENT_HITS && recent.length < count)
    recent = await amongNewest(2 * Math.ceil((span * count) / recent.length));
  if (recent.length === count) return recent;

  return db.$queryRaw<Position[]>`
    WITH hits AS MATERIALIZED (
      SELECT "createdAt", "messageId" FROM search_entries WHERE lexemes @@ ${query}::tsquery
    )
    SELECT "createdAt" AS time, "messageId" AS id FROM hits WHERE ${isOlder}
    ORDER BY time DESC, id DESC LIMIT ${count}`;
}
