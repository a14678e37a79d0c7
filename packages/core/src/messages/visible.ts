// The only way to a message's content. Each query adds "not withheld" to whatever it is asked,
// and ESLint allows no other read of the table, so a new route cannot leak withheld mail.
import { type Db, type Mailbox, Prisma, type Statements, type Tx } from '@mailstead/db';
import type { RawLocation } from '../files/raw.ts';
import { sharedReads } from '../shared-reads.ts';
import {
  type BodyRow,
  type Message,
  type MessageSummary,
  toMessage,
  toSummary,
} from './message.ts';

export type MessageQuery = Pick<Prisma.MessageFindManyArgs, 'where' | 'orderBy' | 'skip' | 'take'>;

const UNREAD = { raw: true, rawBlobKey: true, digest: true, withheld: true } as const;
const BODY = { bodyText: true, bodyHtml: true, replyText: true, headers: true } as const;
const include = {
  attachments: { orderBy: { position: 'asc' } },
  recipients: { orderBy: { position: 'asc' } },
} as const;

function visible(query: MessageQuery): MessageQuery {
  return { ...query, where: { ...query.where, withheld: false } };
}

export async function findMessages(db: Tx, query: MessageQuery): Promise<Message[]> {
  const rows = await db.message.findMany({ ...visible(query), omit: UNREAD, include });
  return rows.map((row) => toMessage(toSummary(row), row));
}

export async function findSummaries(db: Tx, query: MessageQuery): Promise<MessageSummary[]> {
  return (
    await db.message.findMany({ ...visible(query), omit: { ...UNREAD, ...BODY }, include })
  ).map(toSummary);
}

const SHOWN_COLUMNS = Prisma.raw(
  Object.values(Prisma.MessageScalarFieldEnum)
    .filter((column) => !(column in UNREAD))
    .map((column) => `"${column}"`)
    .join(),
);

/** As `findMessages`, in one round trip where that takes three. Every send ends with this read. */
export async function findMessagesById(db: Statements, ids: string[]): Promise<Message[]> {
  const rows = await db.$queryRaw<(Parameters<typeof toSummary>[0] & BodyRow)[]>`
    SELECT ${SHOWN_COLUMNS},
      (SELECT coalesce(json_agg(a ORDER BY position), '[]') FROM attachments a WHERE a."messageId" = m.id) AS attachments,
      (SELECT coalesce(json_agg(r ORDER BY position), '[]') FROM recipients r WHERE r."messageId" = m.id) AS recipients
    FROM messages m WHERE id = ANY(${ids}::uuid[]) AND NOT withheld`;
  return rows.map((row) => {
    // Inside JSON, times come as text.
    for (const attachment of row.attachments) attachment.createdAt = new Date(attachment.createdAt);
    for (const recipient of row.recipients) recipient.updatedAt = new Date(recipient.updatedAt);
    return toMessage(toSummary(row), row);
  });
}

/** By message id. */
export async function findBodies(db: Tx, ids: string[]): Promise<Map<string, BodyRow>> {
  const rows = await db.message.findMany({
    ...visible({ where: { id: { in: ids } } }),
    select: { id: true, ...BODY },
  });
  return new Map(rows.map((row) => [row.id, row]));
}

const SEARCHED = {
  id: true,
  mailboxId: true,
  subject: true,
  fromName: true,
  fromAddress: true,
  toAddresses: true,
  ccAddresses: true,
  bccAddresses: true,
  replyTo: true,
  bodyText: true,
  bodyHtml: true,
  attachments: { select: { filename: true } },
} as const;

export type SearchableMessage = Prisma.MessageGetPayload<{ select: typeof SEARCHED }>;

export function findSearchable(db: Tx, ids: string[]): Promise<SearchableMessage[]> {
  return db.message.findMany({ ...visible({ where: { id: { in: ids } } }), select: SEARCHED });
}

/** Also of a withheld message, since it tells nothing of the content. */
export async function findMailboxOf(db: Tx, id: string): Promise<Mailbox | null> {
  return (
    (await db.message.findUnique({ where: { id }, select: { mailbox: true } }))?.mailbox ?? null
  );
}

const findLocation = sharedReads(
  (db, ids) => db.$queryRaw<(RawLocation & Pick<Message, 'id' | 'mailboxId'>)[]>`
    SELECT id, "mailboxId", raw, "rawBlobKey" FROM messages
    WHERE id = ANY(${ids}::uuid[]) AND NOT withheld`,
  ({ id }) => id,
);

export async function findRaw(db: Db, mailboxId: string, id: string): Promise<RawLocation | null> {
  const location = await findLocation(db, id.toLowerCase());
  return location?.mailboxId === mailboxId ? location : null;
}
