import {
  bareMediaType,
  composeMessage,
  type NamedAddress,
  parseRecipient,
  singleLine,
} from '@mailstead/mime/compose';
import { safeFilename, uniqueFilename } from '@mailstead/mime/parse';
import { v7 as uuid } from 'uuid';
import { requireAllowedRecipients } from '../contact-rules/enforce.ts';
import type { Core } from '../core.ts';
import { invalid } from '../errors.ts';
import { saveBlob } from '../files/blobs.ts';
import { saveRaw } from '../files/raw.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import type { Filing, NewAttachment } from '../messages/file.ts';
import { requireFit } from './files.ts';
import type { Letter } from './letter.ts';
import type { Enclosure } from './uploads.ts';

/** A composed message whose blobs are written, which has yet to pass the limits. */
export interface PreparedSend extends Filing {
  /** The envelope: To, Cc and Bcc, each address once. */
  recipients: string[];
  /** For each attachment, the id of the stored one whose blob it shares. */
  sourceIds: (string | undefined)[];
  /** The blobs that were written for this send alone. */
  blobKeys: string[];
}

type Addressing = Record<'to' | 'cc' | 'bcc' | 'replyTo', NamedAddress[]> & {
  recipients: string[];
};

/** All the work that needs no lock. */
export async function prepareSend(
  core: Core,
  mailbox: OpenMailbox,
  letter: Letter,
): Promise<PreparedSend> {
  const { sending, delivery } = core.settings;
  const { to, cc, bcc, replyTo, recipients } = readAddresses(letter, sending.maxRecipients);
  await requireAllowedRecipients(core, mailbox, recipients);
  const { text, html, thread, isForward } = letter;
  const id = uuid();
  const files = withDistinctNames(letter.attachments);
  const header = {
    messageId: `<${id}${mailbox.address.slice(mailbox.address.lastIndexOf('@'))}>`,
    inReplyTo: letter.inReplyTo,
    references: letter.references,
    subject: singleLine(letter.subject),
    fromName: mailbox.displayName,
    headers: letter.headers,
  };

  const mime = await composeMessage({
    ...header,
    ...{ to, cc, replyTo, text, html },
    date: new Date(),
    from: mailbox.address,
    attachments: files,
  });
  requireFit(mime.length, isForward ? sending.maxForwardBytes : sending.maxMessageBytes);
  const raw = await saveRaw(core, [mime]);
  const attachments: NewAttachment[] = [];
  for (const file of files) attachments.push(await saveFile(core, file));

  const sourceIds = files.map(({ source }) => source?.id);
  const written = attachments.filter((_, index) => !sourceIds[index]).map(({ blobKey }) => blobKey);
  return {
    ...{ id, mailbox, thread, isForward, recipients, sourceIds },
    blobKeys: raw.rawBlobKey ? [raw.rawBlobKey, ...written] : written,
    direction: 'OUTBOUND',
    digest: null,
    withheld: false,
    blocked: false,
    sandbox: delivery.outbound.kind === 'sandbox',
    content: {
      ...header,
      ...raw,
      fromAddress: mailbox.address,
      toAddresses: bare(to),
      ccAddresses: bare(cc),
      bccAddresses: bare(bcc),
      replyTo: bare(replyTo),
      bodyText: text,
      bodyHtml: html,
      replyText: letter.replyText ?? text,
      authentication: null,
      report: null,
      attachments,
      attachmentsDropped: null,
    },
  };
}

function readAddresses(letter: Letter, maxRecipients: number): Addressing {
  const read = (field: 'to' | 'cc' | 'bcc' | 'replyTo'): NamedAddress[] =>
    (letter[field] ?? []).map((text) => {
      const recipient = parseRecipient(text);
      if (recipient) return recipient;
      throw invalid(
        `${field}: ${JSON.stringify(text.slice(0, 100))} is not an email address`,
        field,
      );
    });
  const count = [letter.to, letter.cc, letter.bcc].reduce(
    (sum, list) => sum + (list?.length ?? 0),
    0,
  );
  if (count === 0) throw invalid('A message needs at least one recipient in to, cc or bcc', 'to');
  if (count > maxRecipients)
    throw invalid(`The message has ${count} recipients, over the limit of ${maxRecipients}`, 'to');

  const [to, cc, bcc] = [read('to'), read('cc'), read('bcc')];
  return { to, cc, bcc, replyTo: read('replyTo'), recipients: bare([...to, ...cc, ...bcc]) };
}

function bare(addresses: NamedAddress[]): string[] {
  return [...new Set(addresses.map(({ address }) => address))];
}

/** Attachments are downloaded by name, so no two in a message may share one. */
function withDistinctNames(files: Enclosure[]): Enclosure[] {
  const taken = new Set<string>();
  return files.map((file) => ({
    ...file,
    filename: uniqueFilename(safeFilename(file.filename), taken),
  }));
}

async function saveFile(core: Core, file: Enclosure): Promise<NewAttachment> {
  const { filename, contentId, content, source } = file;
  const contentType = bareMediaType(file.contentType);
  const blobKey = source?.blobKey ?? (await saveBlob(core, content));
  return { filename, contentType, contentId, sizeBytes: content.length, blobKey };
}
