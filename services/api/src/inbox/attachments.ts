import { type Caller, type Core, notFound } from '@mailstead/core';
import { requireText, TEXT_METHODS } from '@mailstead/core/attachment-text';
import { downloadUrl, openBlob } from '@mailstead/core/files';
import { type Attachment, getSummary, openMailboxOfMessage } from '@mailstead/core/messages';
import { z } from 'zod';
import { sendDownload } from '../routing/download.ts';
import { id } from '../routing/fields.ts';
import { endOf } from '../routing/request-end.ts';
import { route } from '../routing/route.ts';

const ATTACHMENT = '/v1/attachments/:messageId/:filename';
const URL_LIFETIME_MS = 15 * 60_000;

const params = z.object({
  messageId: id,
  filename: z.string().describe("The attachment's filename or its id"),
});

async function findFile(
  core: Core,
  caller: Caller,
  { messageId, filename }: z.infer<typeof params>,
): Promise<Attachment> {
  const mailbox = await openMailboxOfMessage(core, caller, messageId);
  const { attachments } = await getSummary(core, mailbox, messageId);
  const file = attachments.find((file) => file.id === filename || file.filename === filename);
  if (!file) throw notFound('attachment');
  return file;
}

export const attachmentRoutes = [
  route({
    id: 'inboxDownloadAttachment',
    summary: 'Redirect to an attachment, at a URL that lasts 15 minutes',
    method: 'get',
    path: ATTACHMENT,
    // That path is v1's. A file of that name is reached by its id.
    passes: (request) => request.params.filename === 'text',
    access: 'any',
    status: 302,
    params,
    async handle({ core, caller, params, response }) {
      const file = await findFile(core, caller, params);
      const content = await openBlob(core, file.blobKey);
      response.location(downloadUrl(core, file.id, URL_LIFETIME_MS));
      // The Hermes plugin follows no redirect, and saves this body as the file.
      await sendDownload(response, file, content);
    },
  }),

  route({
    id: 'inboxGetAttachmentText',
    summary: "Read an attachment's text",
    method: 'get',
    path: `${ATTACHMENT}/text`,
    access: 'any',
    params,
    response: z.object({
      filename: z.string(),
      contentType: z.string(),
      extractionMethod: z.enum(TEXT_METHODS),
      text: z.string(),
    }),
    async handle({ core, caller, params, ...exchange }) {
      const file = await findFile(core, caller, params);
      const { method, text } = await requireText(core, file, { signal: endOf(exchange) });
      const { filename, contentType } = file;
      return { filename, contentType, extractionMethod: method, text };
    },
  }),
];
