import { createHash, randomUUID } from 'node:crypto';
import { parseMessage } from '@mailstead/mime/parse';
import { extractReplyText } from '@mailstead/mime/replies';
import { readReport } from '@mailstead/mime/reports';
import type { Core } from '../core.ts';
import { saveBlob } from '../files/blobs.ts';
import { openRaw, saveRaw } from '../files/raw.ts';
import type { MessageContent } from '../messages/file.ts';

export interface IncomingMail {
  /** The bytes as the sender gave them. */
  content: AsyncIterable<Buffer> | Iterable<Buffer>;
  /** Header lines of our own to put on top, each ending in CRLF. */
  trace: string;
  /** The envelope's sender; empty for a bounce. */
  sender: string;
}

export interface ReadMail {
  content: MessageContent;
  /** The same for a retry of the same bytes. Null without a Message-ID, since repeats may be meant. */
  fingerprint: string | null;
  blobKeys: string[];
}

/** Parses mail and writes its blobs: all the work that needs no lock. */
export async function readMail(core: Core, mail: IncomingMail): Promise<ReadMail> {
  const hash = createHash('sha256');
  const raw = await saveRaw(
    core,
    (async function* () {
      yield Buffer.from(mail.trace);
      for await (const chunk of mail.content) {
        hash.update(chunk);
        yield chunk;
      }
    })(),
  );

  const blobKeys = raw.rawBlobKey ? [raw.rawBlobKey] : [];
  const parsed = await parseMessage(await openRaw(core, raw), {
    limits: core.settings.receiving,
    async saveAttachment(content) {
      const key = await saveBlob(core, content);
      blobKeys.push(key);
      return key;
    },
  });

  const content: MessageContent = {
    ...raw,
    messageId: parsed.messageId ?? `<${randomUUID()}@${core.settings.hostname}>`,
    inReplyTo: parsed.inReplyTo,
    references: parsed.references,
    fromAddress: parsed.from || mail.sender,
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
    authentication: null,
    report: readReport(parsed),
    attachments: parsed.attachments.map(({ size, saved, ...label }) => ({
      ...label,
      sizeBytes: size,
      blobKey: saved,
    })),
    attachmentsDropped: parsed.dropped,
  };
  return { content, fingerprint: parsed.messageId && hash.digest('hex'), blobKeys };
}
