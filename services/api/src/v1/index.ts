import { bearerToken } from '@mailstead/runtime';
import type { Dialect } from '../routing/dialect.ts';
import { sendFailure } from './errors.ts';
import { fileRoutes } from './files.ts';
import { mailboxRoutes } from './mailboxes.ts';
import { messageRoutes } from './messages.ts';
import { sendRoutes } from './send.ts';
import { threadRoutes } from './threads.ts';
import { webhookRoutes } from './webhooks.ts';

/** The main API, which Robotomail's clients can use as it is. */
export const v1: Dialect = {
  name: 'v1',
  prefixes: ['/'],
  keyOf: bearerToken,
  sendFailure,
  routes: [
    ...mailboxRoutes,

    ...messageRoutes,

    ...sendRoutes,

    ...threadRoutes,

    ...fileRoutes,

    ...webhookRoutes,
  ],
};
