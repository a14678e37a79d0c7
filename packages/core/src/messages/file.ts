import {
  type Account,
  type Attachment,
  binaryArray,
  type Mailbox,
  type Message as MessageRow,
  Prisma,
  type Statements,
} from '@mailstead/db';
import type { Authentication, Report } from '@mailstead/events';
import { v7 as uuid } from 'uuid';
import type { SavedRaw } from '../files/raw.ts';
import type { Ledger } from '../ledger/ledger.ts';
import { mergeThreads } from '../threads/merge.ts';
import { placeInThreads } from '../threads/place.ts';
import { participantsOf } from '../threads/summary.ts';
import type { Placing } from '../threads/threader.ts';

export type NewAttachment = Pick<
  Attachment,
  'filename' | 'contentType' | 'contentId' | 'sizeBytes' | 'blobKey'
> & {
  /** Of an upload, which keeps its id when it is sent. */
  id?: string;
};

/** What a message says, the same for each mailbox that gets it. Its blobs are already written. */
export interface MessageContent
  extends
    SavedRaw,
    Pick<
      MessageRow,
      | 'messageId'
      | 'inReplyTo'
      | 'references'
      | 'fromAddress'
      | 'fromName'
      | 'toAddresses'
      | 'ccAddresses'
      | 'bccAddresses'
      | 'replyTo'
      | 'subject'
      | 'bodyText'
      | 'bodyHtml'
      | 'attachmentsDropped'
    > {
  replyText: string;
  headers: Record<string, string>;
  authentication: Authentication | null;
  report: Report | null;
  attachments: NewAttachment[];
}

export interface Filing
  extends
    Pick<Placing, 'thread'>,
    Pick<
      MessageRow,
      'id' | 'direction' | 'digest' | 'withheld' | 'blocked' | 'isForward' | 'sandbox'
    > {
  mailbox: Mailbox;
  content: MessageContent;
}

export type Filed = Filing & { threadId: string; createdAt: Date };

const SNIPPET_LENGTH = 200;
const MAX_CLOCK_LEAD_MS = 1000;
/** One mail to many mailboxes is many rows, and they need not all be in memory at once. */
const MAX_STATEMENT_BYTES = 8 * 2 ** 20;

const LONG_COLUMNS = ['bodyText', 'bodyHtml', 'replyText', 'raw'] as const;
type LongColumn = (typeof LONG_COLUMNS)[number];
const SHORT_COLUMNS = Prisma.raw(
  Object.values(Prisma.MessageScalarFieldEnum)
    .filter((column) => !LONG_COLUMNS.some((long) => long === column))
    .map((column) => `"${column}"`)
    .join(),
);

export function storageCost({ sizeBytes, attachments }: MessageContent): number {
  return attachments.reduce((sum, attachment) => sum + attachment.sizeBytes, sizeBytes);
}

/** Threads and inserts messages, inbound and outbound alike. The caller has charged their storage. */
export async function fileMessages(
  ledger: Ledger<Statements>,
  filings: Filing[],
): Promise<Filed[]> {
  if (filings.length === 0) return [];
  const { placed, merges } = await placeInThreads(
    ledger.tx,
    filings.map((filing) => {
      const { mailbox, content } = filing;
      const { messageId, inReplyTo, references, subject } = content;
      return {
        messageId,
        inReplyTo,
        references,
        subject,
        participants: participantsOf(content, mailbox.address),
        isRead: filing.direction === 'OUTBOUND',
        createdAt: tick(ledger.account(mailbox.accountId), ledger.now),
        ...filing,
      };
    }),
  );
  await insertMessages(ledger.tx, placed);
  await mergeThreads(ledger.tx, merges);
  return placed;
}

/**
 * The next `createdAt`. It never goes back and, short of a sustained burst, never repeats, so a
 * client that polls with `since` misses nothing that commits later.
 */
function tick(account: Account, now: Date): Date {
  const last = account.messageClock.getTime();
  const next = Math.min(last + 1, now.getTime() + MAX_CLOCK_LEAD_MS);
  account.messageClock = new Date(Math.max(now.getTime(), next, last));
  return account.messageClock;
}

async function insertMessages(tx: Statements, filed: Filed[]): Promise<void> {
  let batch: Filed[] = [];
  let bytes = 0;
  for (const message of filed) {
    batch.push(message);
    bytes += message.content.sizeBytes;
    if (bytes < MAX_STATEMENT_BYTES && message !== filed.at(-1)) continue;
    await insertBatch(tx, batch);
    [batch, bytes] = [[], 0];
  }
}

/** The long columns go beside the JSON, in which they would be escaped and copied several times. */
async function insertBatch(tx: Statements, filed: Filed[]): Promise<void> {
  const contents = filed.map(({ content }) => content);
  const texts = (pick: (content: MessageContent) => string | null): Buffer =>
    binaryArray('text', contents.map(pick));
  const raws = binaryArray(
    'bytea',
    contents.map(({ raw }) => raw),
  );

  await tx.$executeRaw`
    WITH inserted AS (
      INSERT INTO messages (${SHORT_COLUMNS}, "bodyText", "bodyHtml", "replyText", raw)
      SELECT ${SHORT_COLUMNS}, text, html, reply, mime FROM ROWS FROM (
        unnest(${texts(({ bodyText }) => bodyText)}::text[]),
        unnest(${texts(({ bodyHtml }) => bodyHtml)}::text[]),
        unnest(${texts(storedReplyText)}::text[]),
        unnest(${raws}::bytea[]),
        json_populate_recordset(null::messages, ${JSON.stringify(filed.map(shortColumns))}::json)
      ) given (text, html, reply, mime)
    )
    INSERT INTO attachments
    SELECT * FROM json_populate_recordset(null::attachments, ${JSON.stringify(filed.flatMap(attachmentRows))}::json)`;
}

function shortColumns(filed: Filed): Record<Exclude<keyof MessageRow, LongColumn>, unknown> {
  const { id, threadId, direction, digest, withheld, blocked, isForward, sandbox, createdAt } =
    filed;
  const { attachments, raw, bodyText, bodyHtml, replyText, ...content } = filed.content;
  return {
    mailboxId: filed.mailbox.id,
    status: direction === 'INBOUND' ? 'RECEIVED' : 'QUEUED',
    snippet: snippetOf(bodyText),
    isRead: direction === 'OUTBOUND',
    isStarred: false,
    externalMessageId: null,
    updatedAt: createdAt,
    ...{ id, threadId, direction, digest, withheld, blocked, isForward, sandbox, createdAt },
    ...content,
  };
}

/** Null stands for the whole text, trimmed, so that most mail does not store its text twice. */
function storedReplyText({ replyText, bodyText }: MessageContent): string | null {
  return replyText.trim() === bodyText.trim() ? null : replyText;
}

function attachmentRows({ id: messageId, mailbox, content, createdAt }: Filed): Attachment[] {
  const { accountId } = mailbox;
  return content.attachments.map((file, position) => ({
    id: uuid(),
    ...file,
    accountId,
    messageId,
    position,
    createdAt,
  }));
}

function snippetOf(text: string): string {
  const start = text
    .trimStart()
    .slice(0, 10 * SNIPPET_LENGTH)
    .replace(/\s{2,}|[^\S ]/g, ' ');
  return start
    .slice(0, SNIPPET_LENGTH)
    .replace(/[\ud800-\udbff]$/, '')
    .trimEnd();
}
