import { composeMessage } from '@mailstead/mime/compose';
import { parseMessageIds } from '@mailstead/mime/parse';
import type { Core } from '../core.ts';
import { saveBlob } from '../files/blobs.ts';
import { saveRaw } from '../files/raw.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import type { MessageContent } from '../messages/file.ts';
import { findByMessageId } from '../messages/read.ts';
import { checkAddresses, type Draft } from './draft.ts';

/** Composes a draft and writes its blobs: all the work that needs no lock. */
export async function prepareSend(
  core: Core,
  mailbox: OpenMailbox,
  draft: Draft,
  id: string,
): Promise<MessageContent> {
  const [to, cc, bcc, replyTo] = [
    checkAddresses('to', draft.to),
    checkAddresses('cc', draft.cc),
    checkAddresses('bcc', draft.bcc),
    checkAddresses('replyTo', draft.replyTo),
  ];
  const [inReplyTo = null] = parseMessageIds(draft.inReplyTo ?? '');
  const parent = inReplyTo ? await findByMessageId(core, mailbox, inReplyTo) : null;
  const references = inReplyTo ? [...(parent?.references ?? []), inReplyTo] : [];
  const messageId = `<${id}${mailbox.address.slice(mailbox.address.lastIndexOf('@'))}>`;
  const { subject, text, html = null, files = [] } = draft;
  const shared = {
    messageId,
    inReplyTo,
    references,
    replyTo,
    subject,
    fromName: mailbox.displayName,
    headers: {},
  };

  const mime = await composeMessage({
    ...shared,
    date: new Date(),
    from: mailbox.address,
    to,
    cc,
    text,
    html,
    attachments: files,
  });
  return {
    ...shared,
    ...(await saveRaw(core, [mime])),
    fromAddress: mailbox.address,
    toAddresses: to,
    ccAddresses: cc,
    bccAddresses: bcc,
    bodyText: text,
    bodyHtml: html,
    replyText: text,
    authentication: null,
    report: null,
    attachments: await Promise.all(
      files.map(async ({ content, ...label }) => ({
        ...label,
        sizeBytes: content.length,
        blobKey: await saveBlob(core, content),
      })),
    ),
    attachmentsDropped: null,
  };
}
