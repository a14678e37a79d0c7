import { requireInboxWebhook } from '@mailstead/core/inboxes';
import { openMailbox } from '@mailstead/core/mailboxes';
import { rotateSecret, sendTest } from '@mailstead/core/webhooks';
import { z } from 'zod';
import { route } from '../routing/route.ts';
import { sendError } from './errors.ts';
import { idParams, INBOX } from './shapes.ts';

export const webhookRoutes = [
  route({
    id: 'inboxRotateWebhookSecret',
    summary: "Replace the secret of an inbox's webhook",
    method: 'post',
    path: `${INBOX}/webhook/rotate-secret`,
    access: 'full',
    params: idParams,
    response: z.object({ webhookSecret: z.string() }),
    async handle({ core, caller, params }) {
      const webhook = await requireInboxWebhook(core, await openMailbox(core, caller, params.id));
      return { webhookSecret: (await rotateSecret(core, webhook)).secret };
    },
  }),

  route({
    id: 'inboxTestWebhook',
    summary: "Post a test event to an inbox's webhook",
    method: 'post',
    path: `${INBOX}/webhook/test`,
    access: 'full',
    params: idParams,
    response: z.object({ ok: z.boolean(), message: z.string() }),
    async handle({ core, caller, params, response, stopping }) {
      const webhook = await requireInboxWebhook(core, await openMailbox(core, caller, params.id));
      const { status, responseStatus, history } = await sendTest(core, webhook, stopping);
      const ok = status === 'DELIVERED';
      const message = ok
        ? `The endpoint answered ${responseStatus}`
        : (history.at(-1)?.error ?? 'No result came in time: is the webhooks service running?');
      if (!ok) sendError(response, [502, 'webhook_failed'], message);
      return { ok, message };
    },
  }),
];
