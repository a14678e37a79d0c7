import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import {
  type Forward,
  forwardInline,
  type ForwardNote,
  forwardWrapped,
} from '@mailstead/mime/compose';
import { UnavailableError } from '@mailstead/runtime';
import type { Core } from '../core.ts';
import { RefusedError } from '../errors.ts';
import { openBlob } from '../files/blobs.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import type { Message } from '../messages/message.ts';
import { getMessage, getRawMessage } from '../messages/read.ts';
import { acceptLetter } from './accept.ts';
import type { Forwarding, SendOptions } from './draft.ts';
import { badInlineFile, requireFit } from './files.ts';
import { idempotencyOf } from './idempotency.ts';
import { readContent } from './letter.ts';
import { dateOf, NO_ANCESTRY } from './parent.ts';

/** A forward opens a thread of its own, as in Gmail, Outlook and Apple Mail. */
export async function forwardMessage(
  core: Core,
  mailbox: OpenMailbox,
  messageId: string,
  forwarding: Forwarding,
  options: SendOptions = {},
): Promise<Message> {
  const { to, cc, bcc, subject, files, mode, includeAttachments } = forwarding;
  const idempotency = idempotencyOf(mailbox, options, ['forward', messageId, forwarding]);
  return acceptLetter(core, mailbox, idempotency, async () => {
    const original = await getMessage(core, mailbox, messageId);
    // Its id could be one that the original's HTML uses.
    if (files?.some(({ contentId }) => contentId !== null))
      throw badInlineFile('cannot be added to a forward');

    const content = await readContent(core, mailbox, forwarding, options);
    const note = { ...content, subject: subject || null };
    const forward =
      mode === 'wrapped'
        ? await wrap(core, mailbox, original, note)
        : await inline(core, original, note, includeAttachments ?? true);
    return {
      ...forward,
      ...NO_ANCESTRY,
      ...{ to, cc, bcc, replyTo: content.replyTo },
      headers: { ...content.headers, ...forward.headers },
      thread: 'new',
      isForward: true,
    };
  });
}

async function wrap(
  core: Core,
  mailbox: OpenMailbox,
  { id, messageId, subject, sizeBytes }: Message,
  note: ForwardNote,
): Promise<Forward> {
  requireFit(sizeBytes, core.settings.sending.maxForwardBytes);
  const raw = await readOriginal(getRawMessage(core, mailbox, id));
  return forwardWrapped({ messageId, subject, raw }, note);
}

async function inline(
  core: Core,
  original: Message,
  note: ForwardNote,
  includeAttachments: boolean,
): Promise<Forward> {
  const stored = includeAttachments ? original.attachments : [];
  const bytes = stored.reduce((sum, { sizeBytes }) => sum + sizeBytes, 0);
  requireFit(bytes, core.settings.sending.maxForwardBytes);
  const attachments = await Promise.all(
    stored.map(async ({ filename, contentType, contentId, blobKey }) => ({
      ...{ filename, contentType, contentId },
      content: await readOriginal(openBlob(core, blobKey)),
    })),
  );
  const {
    messageId,
    subject,
    fromName,
    fromAddress: from,
    bodyText: text,
    bodyHtml: html,
  } = original;
  const { toAddresses: to, ccAddresses: cc } = original;
  const date = dateOf(original);
  return forwardInline(
    { messageId, subject, from, fromName, to, cc, date, text, html, attachments },
    note,
  );
}

async function readOriginal(opening: Promise<Buffer | Readable>): Promise<Buffer> {
  try {
    const content = await opening;
    return Buffer.isBuffer(content) ? content : await buffer(content);
  } catch (cause) {
    if (cause instanceof RefusedError) throw cause;
    throw new UnavailableError('The original message could not be read from storage', { cause });
  }
}
