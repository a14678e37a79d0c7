import type { Attachment, Account, Mailbox, Message as MessageRow, Tx } from '@mailstead/db';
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
const LONG_TEXT = 64 * 1024;
const MAX_CLOCK_LEAD_MS = 1000;
/** One mail to many mailboxes is many rows, and they need not all be in memory at once. */
const MAX_STATEMENT_LENGTH = 8 * 2 ** 20;

export function storageCost({ sizeBytes, attachments }: MessageContent): number {
  return attachments.reduce((sum, attachment) => sum + attachment.sizeBytes, sizeBytes);
}

/** Threads and inserts messages, inbound and outbound alike. The caller has charged their storage. */
export async function fileMessages(ledger: Ledger, filings: Filing[]): Promise<Filed[]> {
  if (filings.length === 0) return [];
  const { placed, merges } = await placeInThreads(
    ledger.tx,
    filings.map((filing) => {
      const { mailbox, content } = filing;
      const { messageId, inReplyTo, references, subject } = content;
      return {
        ...filing,
        ...{ messageId, inReplyTo, references, subject },
        participants: participantsOf(content, mailbox.address),
        isRead: filing.direction === 'OUTBOUND',
        createdAt: tick(ledger.account(mailbox.accountId), ledger.now),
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

async function insertMessages(tx: Tx, filed: Filed[]): Promise<void> {
  let rows: string[] = [];
  let attachments: Attachment[] = [];
  let length = 0;
  for (const message of filed) {
    const row = JSON.stringify(messageRow(message));
    rows.push(row);
    attachments.push(...attachmentRows(message));
    length += row.length;
    if (length < MAX_STATEMENT_LENGTH && message !== filed.at(-1)) continue;

    // Prisma's nested create costs four times the CPU of this, on the busiest path there is.
    await tx.$executeRaw`
      WITH inserted AS (
        INSERT INTO messages SELECT * FROM json_populate_recordset(null::messages, ${`[${rows.join()}]`}::json)
      )
      INSERT INTO attachments SELECT * FROM json_populate_recordset(null::attachments, ${JSON.stringify(attachments)}::json)`;
    [rows, attachments, length] = [[], [], 0];
  }
}

function messageRow(filed: Filed): Record<keyof MessageRow, unknown> {
  const { id, threadId, direction, digest, withheld, blocked, isForward, sandbox, createdAt } =
    filed;
  const { attachments, raw, replyText, ...content } = filed.content;
  return {
    ...content,
    ...{ id, threadId, direction, digest, withheld, blocked, isForward, sandbox, createdAt },
    mailboxId: filed.mailbox.id,
    status: direction === 'INBOUND' ? 'RECEIVED' : 'QUEUED',
    snippet: snippetOf(content.bodyText),
    replyText: isWholeText(replyText, content.bodyText) ? null : replyText,
    raw: raw && `\\x${Buffer.from(raw.buffer, raw.byteOffset, raw.length).toString('hex')}`,
    isRead: direction === 'OUTBOUND',
    isStarred: false,
    externalMessageId: null,
    updatedAt: createdAt,
  };
}

/** A long text is not stored a second time just to lose the blanks at its ends. */
function isWholeText(replyText: string, bodyText: string): boolean {
  return replyText === bodyText || (bodyText.length > LONG_TEXT && replyText === bodyText.trim());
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
    .replace(/\s+/g, ' ');
  return start
    .slice(0, SNIPPET_LENGTH)
    .replace(/[\ud800-\udbff]$/, '')
    .trimEnd();
}
