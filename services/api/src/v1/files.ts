import { openDownload } from '@mailstead/core/files';
import { z } from 'zod';
import { sendDownload } from '../routing/download.ts';
import { openRoute } from '../routing/route.ts';

export const fileRoutes = [
  openRoute({
    id: 'downloadFile',
    summary: 'Download an attachment by its signed URL',
    method: 'get',
    path: '/v1/files/:token',
    access: 'none',
    params: z.object({ token: z.string() }),
    async handle({ core, params, response }) {
      const { attachment, content } = await openDownload(core, params.token);
      await sendDownload(response, attachment, content);
    },
  }),
];
