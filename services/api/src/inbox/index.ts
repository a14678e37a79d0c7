import { bearerToken } from '@mailstead/runtime';
import { z } from 'zod';
import type { Dialect } from '../routing/dialect.ts';
import { openRoute } from '../routing/route.ts';
import { attachmentRoutes } from './attachments.ts';
import { errorShape, sendFailure } from './errors.ts';
import { inboxRoutes } from './inboxes.ts';
import { keyRoutes } from './keys.ts';
import { mailRoutes } from './mail.ts';
import { sendRoute } from './send.ts';
import { webhookRoutes } from './webhook.ts';

const healthRoute = openRoute({
  id: 'inboxHealth',
  summary: 'See that the API answers',
  method: 'get',
  path: '/health',
  access: 'none',
  response: z.object({ status: z.literal('ok') }),
  handle: () => ({ status: 'ok' }) as const,
});

/** The routes that OpenMail's clients use. An inbox is a mailbox, under the same id. */
export const inbox: Dialect = {
  name: 'inbox',
  prefixes: ['/v1/inboxes', '/v1/threads', '/v1/pods', '/v1/drafts', '/v1/policy'],
  keyOf: bearerToken,
  errorShape,
  sendFailure,
  routes: [
    ...inboxRoutes,
    sendRoute,
    ...mailRoutes,
    ...attachmentRoutes,
    ...keyRoutes,
    ...webhookRoutes,
    healthRoute,
  ],
};
