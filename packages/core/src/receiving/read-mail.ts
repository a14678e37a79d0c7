import { createHash, randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import { type ParsedMessage, parseMessage } from '@mailstead/mime/parse';
import { extractReplyText } from '@mailstead/mime/replies';
import { readReport } from '@mailstead/mime/reports';
import type { Core } from '../core.ts';
import { loosenBlobs, saveBlob } from '../files/blobs.ts';
import { openRaw, type SavedRaw, saveRaw } from '../files/raw.ts';
import type { MessageContent } from '../messages/file.ts';
import { brokenLimit, OverLimitError } from './limits.ts';
import { checkSender, type SmtpClient } from './sender-checks.ts';

export interface IncomingMail {
  /** The bytes as the sender gave them. */
  content: AsyncIterable<Buffer> | Iterable<Buffer>;
  /** Header lines of our own to put on top, each ending in CRLF. */
  trace: string;
  /** The envelope's sender; empty for a bounce. */
  sender: string;
  /** Set for mail from outside, whose sender is checked and which must keep to the limits. */
  client?: SmtpClient;
}

/** Mail whose bytes have all arrived, and are saved. */
export interface SpooledMail extends Omit<IncomingMail, 'content'> {
  raw: SavedRaw;
  /** Of the sender's own bytes. */
  sha256: string;
}

export interface ReadMail {
  parsed: ParsedMessage;
  content: MessageContent;
  /** The same for a retry of the same bytes. Null without a Message-ID, since repeats may be meant. */
  fingerprint: string | null;
  blobKeys: string[];
}

export async function spoolMail(
  core: Core,
  { content, ...envelope }: IncomingMail,
): Promise<SpooledMail> {
  const hash = createHash('sha256');
  async function* traced(): AsyncGenerator<Buffer> {
    yield Buffer.from(envelope.trace);
    for await (const chunk of content) {
      hash.update(chunk);
      yield chunk;
    }
  }
  return { raw: await saveRaw(core, traced()), sha256: hash.digest('hex'), ...envelope };
}

/** Parses mail, writes its attachments and checks its sender: all the work that needs no lock. */
export async function readMail(core: Core, mail: SpooledMail): Promise<ReadMail> {
  const { raw, trace, sender, client } = mail;
  const blobKeys = raw.rawBlobKey ? [raw.rawBlobKey] : [];
  // Our lines are left out, so that a message with a damaged start cannot run into them.
  const original = skip(await openRaw(core, raw), Buffer.byteLength(trace));
  const parsed = await parseMessage(original, {
    limits: core.settings.receiving,
    async saveAttachment(content) {
      const key = await saveBlob(core, content);
      blobKeys.push(key);
      return key;
    },
  });
  const limit = client && brokenLimit(core, parsed);
  if (limit) {
    await loosenBlobs(core.db, blobKeys);
    throw new OverLimitError(limit);
  }

  addTrace(parsed.headers, trace);
  const isChecked = client && core.settings.receiving.verifySenders;
  const content: MessageContent = {
    messageId: parsed.messageId ?? `<${randomUUID()}@${core.settings.hostname}>`,
    fromAddress: parsed.from || sender,
    authentication: isChecked ? await checkSender(core, { client, sender, parsed, raw }) : null,
    ...raw,
    ...describe(parsed),
  };
  return { parsed, content, fingerprint: parsed.messageId && mail.sha256, blobKeys };
}

function skip(source: Buffer | Readable, bytes: number): Buffer | Readable {
  if (Buffer.isBuffer(source)) return source.subarray(bytes);
  const chunks: AsyncIterable<Buffer> = source;
  async function* rest(): AsyncGenerator<Buffer> {
    let left = bytes;
    for await (const chunk of chunks) {
      if (left < chunk.length) yield chunk.subarray(left);
      left = Math.max(0, left - chunk.length);
    }
  }
  return Readable.from(rest(), { objectMode: false });
}

/** Our Received comes before the sender's. Any other field of ours replaces what the sender wrote. */
function addTrace(headers: Record<string, string>, trace: string): void {
  const ours: Record<string, string> = {};
  for (const [, name = '', value = ''] of trace
    .replace(/\r\n[ \t]/g, ' ')
    .matchAll(/^(\S+): (.*)/gm))
    ours[name.toLowerCase()] = value;
  if (ours.received && headers.received) ours.received += `\n${headers.received}`;
  Object.assign(headers, ours);
}

function describe(
  parsed: ParsedMessage<string>,
): Omit<MessageContent, keyof SavedRaw | 'messageId' | 'fromAddress' | 'authentication'> {
  return {
    inReplyTo: parsed.inReplyTo,
    references: parsed.references,
    fromName: parsed.fromName,
    toAddresses: parsed.to,
    ccAddresses: parsed.cc,
    bccAddresses: [],
    replyTo: parsed.replyTo,
    subject: parsed.subject,
    bodyText: parsed.text,
    bodyHtml: parsed.html,
    replyText: extractReplyText(parsed),
    headers: parsed.headers,
    report: readReport(parsed),
    attachments: parsed.attachments.map(({ size, saved, ...label }) => ({
      ...label,
      sizeBytes: size,
      blobKey: saved,
    })),
    attachmentsDropped: parsed.dropped,
  };
}
