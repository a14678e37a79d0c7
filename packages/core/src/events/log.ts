import { type Event, Prisma } from '@mailstead/db';
import {
  authentication,
  eventDetail,
  type EventMessage,
  eventType,
  type MailEvent,
  MAX_EVENT_BYTES,
  report,
} from '@mailstead/events';
import type { Core } from '../core.ts';
import { downloadUrl } from '../files/downloads.ts';
import { type Attachment, type Findings, findingsOf } from '../messages/message.ts';
import { upgradeAdvice } from '../plans/usage.ts';
import { eventId } from './ids.ts';

export interface LogPage {
  /** Without the events of deleted messages. */
  events: MailEvent[];
  /** The first and last numbers that were read, or null when there was nothing to read. */
  span: { first: number; last: number } | null;
}

type StoredMessage = Omit<
  EventMessage,
  'id' | 'createdAt' | 'attachments' | 'replyText' | keyof Findings
> & {
  replyText: string | null;
  attachments: Attachment[] | null;
};

interface LogRow extends Event {
  mailbox: MailEvent['mailbox'] | null;
  /** Null when the message is deleted. */
  receivedAt: Date | null;
  /** Null also while it is withheld, so its content never leaves the database. */
  message: StoredMessage | null;
}

/** A page ends early once its mail adds up to this, which bounds a reader's memory. */
const PAGE_BYTES = 4 * 2 ** 20;
/** No event carries more of a body, and one character more shows that it was cut. */
const BODY_LENGTH = MAX_EVENT_BYTES + 1;

/** The account's events after the number `after`, in order, with their messages as they are now. */
export function readLog(
  core: Core,
  accountId: string,
  after: number,
  limit: number,
): Promise<LogPage> {
  const condition = Prisma.sql`"accountId" = ${accountId}::uuid AND sequence > ${after}`;
  return readPage(core, condition, limit);
}

/** The oldest or newest rows of `events` that meet `condition`. The page itself is oldest first. */
export async function readPage(
  core: Core,
  condition: Prisma.Sql,
  limit: number,
  order: 'asc' | 'desc' = 'asc',
): Promise<LogPage> {
  const direction = Prisma.raw(order);
  const rows = await loadRows(
    core,
    Prisma.sql`
      SELECT * FROM (
        SELECT e.*, sum(m."sizeBytes") OVER (ORDER BY sequence ${direction} ROWS UNBOUNDED PRECEDING EXCLUDE CURRENT ROW) AS "bytesBefore"
        FROM (SELECT * FROM events WHERE ${condition} ORDER BY sequence ${direction} LIMIT ${limit}) e
        LEFT JOIN messages m ON m.id = e."messageId"
      ) sized WHERE coalesce("bytesBefore", 0) < ${PAGE_BYTES}`,
  );
  const [first, last] = [rows[0], rows.at(-1)];
  return {
    events: rows.flatMap((row) => toEvent(core, row) ?? []),
    span: first && last ? { first: Number(first.sequence), last: Number(last.sequence) } : null,
  };
}

export interface EventKey {
  accountId: string;
  sequence: number;
}

/** The event for each key, or undefined where it has expired or its message is deleted. */
export async function readEvents(core: Core, keys: EventKey[]): Promise<(MailEvent | undefined)[]> {
  const rows = await loadRows(
    core,
    Prisma.sql`
      SELECT events.* FROM (
        SELECT DISTINCT * FROM json_to_recordset(${JSON.stringify(keys)}::json) k("accountId" uuid, sequence bigint)
      ) wanted JOIN events USING ("accountId", sequence)`,
  );
  const events = new Map(
    rows.map((row) => [`${row.accountId} ${row.sequence}`, toEvent(core, row)]),
  );
  return keys.map(({ accountId, sequence }) => events.get(`${accountId} ${sequence}`) ?? undefined);
}

function loadRows({ db }: Core, events: Prisma.Sql): Promise<LogRow[]> {
  return db.direct.$queryRaw<LogRow[]>`
    SELECT e."accountId", e.sequence, e.type, e."mailboxId", e."messageId", e.detail, e."createdAt",
      m."createdAt" AS "receivedAt",
      (SELECT to_json(b) FROM (SELECT id, address, "externalId" FROM mailboxes WHERE id = e."mailboxId") b) AS mailbox,
      (SELECT to_json(shown) FROM (
        SELECT m."threadId", m.direction, m."messageId", m."inReplyTo", m."fromAddress",
          m."toAddresses", m."ccAddresses", m."bccAddresses", m.subject, m.snippet,
          m.authentication, m.report, m."attachmentsDropped", char_length(m."bodyText") AS "bodyLength",
          left(m."bodyText", ${BODY_LENGTH}::int) AS "bodyText", left(m."bodyHtml", ${BODY_LENGTH}::int) AS "bodyHtml",
          left(m."replyText", ${BODY_LENGTH}::int) AS "replyText",
          (SELECT json_agg(a ORDER BY a.position) FROM attachments a WHERE a."messageId" = m.id) AS attachments
        WHERE NOT m.withheld
      ) shown) AS message
    FROM (${events}) e LEFT JOIN messages m ON m.id = e."messageId"
    ORDER BY e.sequence`;
}

function toEvent(core: Core, row: LogRow): MailEvent | null {
  const { mailbox, message, receivedAt: createdAt, messageId: id } = row;
  if (!mailbox || !createdAt) return null;
  const sequence = Number(row.sequence);
  return {
    id: eventId(row.accountId, sequence, row.createdAt),
    sequence,
    type: eventType.parse(row.type),
    occurredAt: row.createdAt,
    detail: eventDetail.parse(row.detail),
    mailbox,
    message: message
      ? toEventMessage(core, id, createdAt, message)
      : { id, createdAt, withheld: true, upgrade: upgradeAdvice(core) },
  };
}

function toEventMessage(
  core: Core,
  id: string,
  createdAt: Date,
  message: StoredMessage,
): EventMessage {
  return {
    id,
    createdAt,
    ...message,
    ...findingsOf(message),
    replyText: message.replyText ?? message.bodyText.trim(),
    authentication: authentication.nullable().parse(message.authentication),
    report: report.nullable().parse(message.report),
    attachments: (message.attachments ?? []).map(
      ({ id, filename, contentType, contentId, sizeBytes }) => ({
        ...{ id, filename, contentType, contentId, sizeBytes },
        downloadUrl: downloadUrl(core, id),
      }),
    ),
  };
}
