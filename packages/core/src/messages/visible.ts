// The only way to a message's content. Each query adds "not withheld" to whatever it is asked,
// and ESLint allows no other read of the table, so a new route cannot leak withheld mail.
import type { Mailbox, Prisma, Statements, Tx } from '@mailstead/db';
import type { RawLocation } from '../files/raw.ts';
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

export async function findRaw(
  db: Statements,
  mailboxId: string,
  id: string,
): Promise<RawLocation | null> {
  const [location = null] = await db.$queryRaw<(RawLocation & { mailboxId: string })[]>`
    SELECT raw, "rawBlobKey", "mailboxId" FROM messages WHERE id = ${id}::uuid AND NOT withheld`;
  // Asked in SQL, this could lead a plan that was made for an empty table to the mailbox's index.
  return location?.mailboxId === mailboxId ? location : null;
}
