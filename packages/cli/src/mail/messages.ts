import type { Message } from '@mailstead/client';
import { table } from '../terminal.ts';
import type { Session, SessionOptions } from './session.ts';

const MAX_PAGE = 100;

export interface ListOptions extends SessionOptions {
  limit: number;
  direction?: 'inbound' | 'outbound';
  thread?: string;
  since?: string;
}

export async function listMessages(session: Session, options: ListOptions): Promise<void> {
  const { limit, direction, thread: threadId, since } = options;
  const all = session.client.messages.all((await session.mailbox()).id, {
    direction: direction && (direction === 'inbound' ? 'INBOUND' : 'OUTBOUND'),
    limit: Math.min(limit, MAX_PAGE),
    threadId,
    since,
  });
  const messages: Message[] = [];
  for await (const message of all) if (messages.push(message) === limit) break;

  const heading = ['ID', 'TIME', 'STATUS', 'FROM OR TO', 'SUBJECT'];
  session.report({ messages }, table([heading, ...messages.map(rowOf)]));
}

function rowOf(message: Message): string[] {
  const { id, createdAt, status, direction, fromAddress, toAddresses, subject } = message;
  const party = direction === 'INBOUND' ? fromAddress : toAddresses.join(', ');
  return [id, `${createdAt.slice(0, 19)}Z`, status, shortened(party, 40), shortened(subject, 80)];
}

export function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

export async function showMessage(session: Session, id: string): Promise<void> {
  const message = await session.client.messages.get((await session.mailbox()).id, id);
  session.report({ message }, messageLines(message));
}

export function messageLines(message: Message): string[] {
  const { fromName, fromAddress, authentication: verdicts } = message;
  const fields = [
    ['Id', message.id],
    ['Thread', message.threadId],
    ['Time', message.createdAt],
    ['From', fromName ? `${fromName} <${fromAddress}>` : fromAddress],
    ['Checks', verdicts ? `spf=${verdicts.spf} dkim=${verdicts.dkim} dmarc=${verdicts.dmarc}` : ''],
    ['To', message.toAddresses.join(', ')],
    ['Cc', message.ccAddresses.join(', ')],
    ['Subject', message.subject],
    ['Codes', message.codes.join(', ')],
    ...message.attachments.map(({ id, filename }) => ['Attached', `${filename} (${id})`]),
  ];
  const body = message.bodyText.trimEnd().replaceAll('\t', '    ').split(/\r?\n/);
  return [...table(fields.filter(([, value]) => value)), '', ...body];
}
