import { openAttachment, saveUpload } from '@mailstead/core/attachments';
import { deleteAttachment } from '@mailstead/core/deletion';
import { downloadUrl } from '@mailstead/core/files';
import { z } from 'zod';
import { id } from '../routing/fields.ts';
import { route } from '../routing/route.ts';
import { attachmentShape, presentAttachment } from './shapes/attachment.ts';
import { withFormFile } from './upload-form.ts';

const params = z.object({ id });

export const attachmentRoutes = [
  route({
    id: 'uploadAttachment',
    summary: 'Upload a file to send',
    method: 'post',
    path: '/v1/attachments',
    access: 'full',
    status: 201,
    form: z.object({ file: z.file() }),
    response: attachmentShape.pick({ id: true, filename: true, sizeBytes: true }),
    async handle({ core, caller, request }) {
      const { id, filename, sizeBytes } = await withFormFile(request, (upload) =>
        saveUpload(core, caller, upload),
      );
      return { id, filename, sizeBytes };
    },
  }),

  route({
    id: 'getAttachment',
    summary: 'Get an attachment, with a URL for its bytes',
    method: 'get',
    path: '/v1/attachments/:id',
    access: 'any',
    params,
    response: attachmentShape.extend({ url: z.string().describe('Needs no key, and expires') }),
    async handle({ core, caller, params }) {
      const attachment = await openAttachment(core, caller, params.id);
      const url = downloadUrl(core, attachment.id);
      return { ...presentAttachment(attachment, attachment.direction), url };
    },
  }),

  route({
    id: 'deleteAttachment',
    summary: 'Delete an attachment',
    method: 'delete',
    path: '/v1/attachments/:id',
    access: 'any',
    params,
    response: z.object({ deleted: z.literal(true) }),
    async handle({ core, caller, params }) {
      await deleteAttachment(core, caller, params.id);
      return { deleted: true } as const;
    },
  }),
];
