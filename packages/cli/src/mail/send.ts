import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { text as readText } from 'node:stream/consumers';
import { errorCode, StartupError } from '@mailstead/runtime';
import libmime from 'libmime';
import { table } from '../terminal.ts';
import type { Session, SessionOptions } from './session.ts';

export interface SendOptions extends SessionOptions {
  to?: string[];
  cc?: string[];
  bcc?: string[];
  subject?: string;
  text?: string;
  html?: string;
  attach?: string[];
  answer?: string;
  idempotencyKey?: string;
}

export async function send(session: Session, options: SendOptions): Promise<void> {
  const { to = [], subject = '', cc, bcc, answer, idempotencyKey } = options;
  const { messages } = session.client;
  const bodyText = options.text ?? (await readText(process.stdin));
  if (bodyText === '') throw new StartupError('the body is empty: give --text, or pipe it in');
  const files = await Promise.all(options.attach?.map(fileAt) ?? []);

  const { id } = await session.mailbox();
  const attachments: string[] = [];
  for (const file of files)
    attachments.push((await session.client.attachments.upload(file, file.name)).id);
  const content = { cc, bcc, bodyText, bodyHtml: options.html, attachments };
  const message = await (answer
    ? messages.reply(id, answer, content, { idempotencyKey })
    : messages.send(id, { to, subject, ...content }, { idempotencyKey }));

  session.report({ message }, [
    `${message.id}  ${message.status}`,
    ...table(
      message.recipients.map(({ address, status, reply }) => ['', address, status, reply ?? '']),
    ),
    ...(message.sandbox ? ['The server is in sandbox mode: only its own mailboxes got this.'] : []),
  ]);
  if (['FAILED', 'BOUNCED'].includes(message.status)) process.exitCode = 1;
}

async function fileAt(path: string): Promise<File> {
  const content = await readFile(path).catch((error: unknown) => {
    throw new StartupError(`cannot read ${path} (${errorCode(error)})`);
  });
  const name = basename(path);
  return new File([content], name, { type: libmime.detectMimeType(name) });
}
