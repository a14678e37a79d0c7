import { requireText, TEXT_METHODS } from '@mailstead/core/attachment-text';
import { openAttachment } from '@mailstead/core/attachments';
import { z } from 'zod';
import { id } from '../routing/fields.ts';
import { endOf } from '../routing/request-end.ts';
import { route } from '../routing/route.ts';

export const attachmentTextRoutes = [
  route({
    id: 'getAttachmentText',
    summary: 'Read the text of a PDF, DOCX, CSV, HTML or plain text attachment',
    method: 'get',
    path: '/v1/attachments/:id/text',
    access: 'any',
    params: z.object({ id }),
    query: z.object({
      charset: z.string().optional().describe('For a text file whose encoding was guessed wrongly'),
    }),
    response: z
      .object({
        filename: z.string(),
        contentType: z.string(),
        extractionMethod: z.enum(TEXT_METHODS),
        charset: z.string().nullable().describe('What a text file was read as'),
        text: z.string(),
        truncated: z.boolean(),
      })
      .meta({ id: 'AttachmentText' }),
    async handle({ core, caller, params, query, ...exchange }) {
      const attachment = await openAttachment(core, caller, params.id);
      const { filename, contentType } = attachment;
      const options = { ...query, signal: endOf(exchange) };
      const { method, ...found } = await requireText(core, attachment, options);
      return { filename, contentType, extractionMethod: method, ...found };
    },
  }),
];
