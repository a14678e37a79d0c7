// Fills a mailbox by SQL, far faster than mail could arrive.
import { lexemesOf, mailboxLexeme } from '../../packages/core/src/search/lexemes.ts';
import { AGENT, type Mailstead } from '../../tests/support/mailstead.ts';

/** However large the mailbox is, 20 messages spread through it have this word. */
export const RARE_WORD = 'zeppelin';
export const COMMON_WORD = 'word1';

const BODIES = 997;
const START = Date.UTC(2024, 0);
const STEP_MS = 10_000;

/** Ids grow with time, as the UUIDv7s of real rows do. */
const idSql = (kind: number, n: string) =>
  `(lpad(to_hex(${n}), 12, '0') || '7${kind}008000000000000000')::uuid`;
const timeSql = (n: string) => `to_timestamp(${START / 1000} + (${n})::float8 * ${STEP_MS / 1000})`;
const idOf = (kind: number, n: number) =>
  `${n.toString(16).padStart(12, '0').replace(/.{8}/, '$&-')}-7${kind}00-8000-000000000000`;

// Each run of 100 messages is 25 interleaved threads of four.
const THREAD_OF_N = 'n / 100 * 100 + n % 25';

/** Where the `n`th message is, counting from the oldest. */
export function placeOf(n: number) {
  const threadId = idOf(1, n - (n % 100) + (n % 25));
  return { id: idOf(0, n), threadId, time: new Date(START + n * STEP_MS) };
}

/** Forty words each, from 20,000 whose frequencies follow Zipf's law. */
function bodies(mailboxId: string) {
  let seed = 1;
  const word = () =>
    `word${Math.floor(20_000 ** ((seed = (seed * 48271) % 2147483647) / 2 ** 31))}`;
  return Array.from({ length: BODIES }, (_, index) => {
    const text = Array.from({ length: 40 }, word).join(' ');
    const sender = `customer-${index}@example.com`;
    const lexemes = [mailboxLexeme(mailboxId), ...lexemesOf(`Order ${sender} ${AGENT} ${text}`)];
    return { index, text, sender, lexemes };
  });
}

/**
 * `count` is a multiple of 100. Only 20 messages are outbound and 200 unread, which is the hard case
 * for those filters. The rows have no raw MIME, which no list or search reads.
 */
export async function seedMailbox({ sql, mailboxId }: Mailstead, count: number) {
  await sql(
    `CREATE TABLE bodies AS SELECT index, text, sender, array_to_tsvector(lexemes) AS lexemes
    FROM json_to_recordset($1) b(index int, text text, sender text, lexemes text[])`,
    [JSON.stringify(bodies(mailboxId))],
  );
  await sql('ALTER TABLE bodies ADD PRIMARY KEY (index)');
  const [{ indexdef }] = await sql(
    `SELECT indexdef FROM pg_indexes WHERE indexname = 'search_entries_lexemes_idx'`,
  );
  const rows = `generate_series(0, ${count - 1}) n, LATERAL (
    SELECT *, CASE WHEN n % ${count / 20} = 7 THEN '${RARE_WORD}' ELSE 'order' END AS topic,
      n % ${count / 20} = 9 AS outbound
    FROM bodies WHERE index = n % ${BODIES} LIMIT 1) b`;
  // A replica runs no triggers, so foreign keys go unchecked and nothing joins the search backlog.
  const fill = (statements: string) =>
    sql(
      `SET session_replication_role = replica; SET maintenance_work_mem = '512MB'; ${statements}`,
    );

  await Promise.all([
    fill(`
      INSERT INTO threads (id, "mailboxId", subject, participants, "messageCount", "unreadCount", "lastMessageAt", "createdAt")
      SELECT ${idSql(1, 'n')}, '${mailboxId}', 'Order ' || n, ARRAY[sender, '${AGENT}'], 4,
        (n >= ${count - 200})::int * 4, ${timeSql('n + 75')}, ${timeSql('n')}
      FROM ${rows} WHERE n % 100 < 25;

      INSERT INTO messages (id, "mailboxId", "threadId", direction, status, "messageId", "references",
        "fromAddress", "toAddresses", "ccAddresses", "bccAddresses", "replyTo", subject, snippet, "bodyText",
        headers, "sizeBytes", withheld, blocked, "isRead", "isStarred", "isForward", sandbox, "createdAt", "updatedAt")
      SELECT ${idSql(0, 'n')}, '${mailboxId}', ${idSql(1, THREAD_OF_N)},
        CASE WHEN outbound THEN 'OUTBOUND' ELSE 'INBOUND' END::"Direction",
        CASE WHEN outbound THEN 'SENT' ELSE 'RECEIVED' END::"MessageStatus",
        '<' || n || '@example.com>', '{}', sender, '{${AGENT}}', '{}', '{}', '{}',
        topic || ' ' || ${THREAD_OF_N}, left(text, 200), text, '{}', 4000,
        false, false, outbound OR n < ${count - 200}, false, false, false, ${timeSql('n')}, ${timeSql('n')}
      FROM ${rows}`),
    fill(`
      DROP INDEX search_entries_lexemes_idx;
      INSERT INTO search_entries ("messageId", "mailboxId", "createdAt", lexemes)
      SELECT ${idSql(0, 'n')}, '${mailboxId}', ${timeSql('n')},
        lexemes || array_to_tsvector(ARRAY[topic, (${THREAD_OF_N})::text])
      FROM ${rows};
      ${indexdef}`),
  ]);
  await sql('DROP TABLE bodies');
  await sql('VACUUM ANALYZE');
  await sql('CHECKPOINT');
}
