import {
  createWebhook,
  deleteWebhook,
  listDeliveries,
  listWebhooks,
  openWebhook,
  redeliver,
  rotateSecret,
  sendTest,
  updateWebhook,
} from '@mailstead/core/webhooks';
import { eventType } from '@mailstead/events';
import { z } from 'zod';
import { count, id, time } from '../routing/fields.ts';
import { route } from '../routing/route.ts';
import {
  deliveryShape,
  deliveryStatus,
  presentDelivery,
  presentMasked,
  presentWebhook,
  webhookFormat,
  webhookShape,
} from './shapes/webhook.ts';

const MAX_OVERLAP_SECONDS = 30 * 86_400;

const params = z.object({ id });
const fields = z.object({
  url: z.string(),
  events: z.array(eventType).min(1, 'must name at least one event'),
  format: webhookFormat.optional(),
  headers: z.record(z.string(), z.string()).nullish().describe('Sent with every delivery'),
});

export const webhookRoutes = [
  route({
    id: 'listWebhooks',
    summary: 'List webhooks',
    method: 'get',
    path: '/v1/webhooks',
    access: 'any',
    response: z.object({ webhooks: z.array(webhookShape) }),
    handle: async ({ core, caller }) => ({
      webhooks: (await listWebhooks(core, caller)).map(presentMasked),
    }),
  }),

  route({
    id: 'createWebhook',
    summary: 'Create a webhook',
    method: 'post',
    path: '/v1/webhooks',
    access: 'any',
    status: 201,
    body: fields.extend({ mailboxId: id.nullish().describe('Default: the whole account') }),
    response: z.object({
      webhook: webhookShape.extend({ secret: z.string().describe('Shown only here') }),
    }),
    async handle({ core, caller, body }) {
      const { webhook, secret } = await createWebhook(core, caller, body);
      return { webhook: { ...presentWebhook(webhook), secret } };
    },
  }),

  route({
    id: 'getWebhook',
    summary: 'Read a webhook',
    method: 'get',
    path: '/v1/webhooks/:id',
    access: 'any',
    params,
    response: z.object({ webhook: webhookShape }),
    handle: async ({ core, caller, params }) => ({
      webhook: presentMasked(await openWebhook(core, caller, params.id)),
    }),
  }),

  route({
    id: 'updateWebhook',
    summary: 'Change, pause or resume a webhook',
    method: 'patch',
    path: '/v1/webhooks/:id',
    access: 'any',
    params,
    body: fields.extend({ status: z.enum(['ACTIVE', 'PAUSED']) }).partial(),
    response: z.object({ webhook: webhookShape }),
    async handle({ core, caller, params, body }) {
      const webhook = await openWebhook(core, caller, params.id);
      return { webhook: presentWebhook(await updateWebhook(core, webhook, body)) };
    },
  }),

  route({
    id: 'deleteWebhook',
    summary: 'Delete a webhook and its deliveries',
    method: 'delete',
    path: '/v1/webhooks/:id',
    access: 'any',
    whileSuspended: true,
    params,
    response: z.object({ deleted: z.literal(true) }),
    async handle({ core, caller, params }) {
      await deleteWebhook(core, await openWebhook(core, caller, params.id));
      return { deleted: true } as const;
    },
  }),

  route({
    id: 'listWebhookDeliveries',
    summary: "List a webhook's deliveries with their attempts, newest first",
    method: 'get',
    path: '/v1/webhooks/:id/deliveries',
    access: 'any',
    params,
    query: z.object({
      status: deliveryStatus.optional(),
      limit: count(1, 100).default(20),
      cursor: z.string().optional().describe("The previous page's nextCursor"),
    }),
    response: z.object({ deliveries: z.array(deliveryShape), nextCursor: z.string().nullable() }),
    async handle({ core, caller, params, query }) {
      const page = await listDeliveries(core, await openWebhook(core, caller, params.id), query);
      return { deliveries: page.items.map(presentDelivery), nextCursor: page.nextCursor };
    },
  }),

  route({
    id: 'redeliverWebhookDelivery',
    summary: "Post a delivery's event again, as a new delivery",
    method: 'post',
    path: '/v1/webhooks/:id/deliveries/:deliveryId/redeliver',
    access: 'any',
    status: 201,
    params: params.extend({ deliveryId: id }),
    response: z.object({ delivery: deliveryShape }),
    async handle({ core, caller, params }) {
      const webhook = await openWebhook(core, caller, params.id);
      return { delivery: presentDelivery(await redeliver(core, webhook, params.deliveryId)) };
    },
  }),

  route({
    id: 'testWebhook',
    summary: 'Post a test event once, and wait for the result',
    method: 'post',
    path: '/v1/webhooks/:id/test',
    access: 'any',
    params,
    response: z.object({ delivery: deliveryShape }),
    async handle({ core, caller, params, stopping }) {
      const webhook = await openWebhook(core, caller, params.id);
      return { delivery: presentDelivery(await sendTest(core, webhook, stopping)) };
    },
  }),

  route({
    id: 'rotateWebhookSecret',
    summary: "Replace a webhook's secret, while the old one signs a while longer",
    method: 'post',
    path: '/v1/webhooks/:id/rotate-secret',
    access: 'any',
    params,
    body: z.object({
      overlapSeconds: z
        .int()
        .min(0)
        .max(MAX_OVERLAP_SECONDS)
        .optional()
        .describe('Default: a day. Give 0 for a secret that has leaked'),
    }),
    response: z.object({
      secret: z.string().describe('Shown only here'),
      previousSecretUntil: time,
    }),
    async handle({ core, caller, params, body: { overlapSeconds } }) {
      const webhook = await openWebhook(core, caller, params.id);
      const overlapMs = overlapSeconds === undefined ? undefined : overlapSeconds * 1000;
      const { secret, previousSecretUntil } = await rotateSecret(core, webhook, overlapMs);
      return { secret, previousSecretUntil: previousSecretUntil.toISOString() };
    },
  }),
];
