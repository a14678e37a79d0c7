// The only way to a message's content. Each query adds "not withheld" to whatever it is asked,
// and ESLint allows no other read of the table, so a new route cannot leak withheld mail.
import type { Prisma, Tx } from '@mailstead/db';
import type { RawLocation } from '../files/raw.ts';
import { type Message, type MessageSummary, toMessage, toSummary } from './message.ts';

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
  return (await db.message.findMany({ ...visible(query), omit: UNREAD, include })).map(toMessage);
}

export async function findSummaries(db: Tx, query: MessageQuery): Promise<MessageSummary[]> {
  return (
    await db.message.findMany({ ...visible(query), omit: { ...UNREAD, ...BODY }, include })
  ).map(toSummary);
}

export function findRaw(db: Tx, where: Prisma.MessageWhereInput): Promise<RawLocation | null> {
  return db.message.findFirst({ ...visible({ where }), select: { raw: true, rawBlobKey: true } });
}
