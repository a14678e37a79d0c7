import { createWebhook, listWebhooks, type Webhook } from '@mailstead/core/webhooks';
import { eventType } from '@mailstead/events';
import { z } from 'zod';
import { id } from '../routing/fields.ts';
import { route } from '../routing/route.ts';

const webhookShape = z.object({
  id,
  mailboxId: id.nullable(),
  url: z.string(),
  events: z.array(z.string()),
});

function presentWebhook({ id, mailboxId, url, events }: Webhook): z.infer<typeof webhookShape> {
  return { id, mailboxId, url, events };
}

export const webhookRoutes = [
  route({
    id: 'listWebhooks',
    summary: 'List webhooks',
    method: 'get',
    path: '/v1/webhooks',
    access: 'any',
    response: z.object({ webhooks: z.array(webhookShape) }),
    handle: async ({ core, caller }) => ({
      webhooks: (await listWebhooks(core, caller)).map(presentWebhook),
    }),
  }),

  route({
    id: 'createWebhook',
    summary: 'Create a webhook',
    method: 'post',
    path: '/v1/webhooks',
    access: 'any',
    status: 201,
    body: z.object({ url: z.url(), events: z.array(eventType).min(1), mailboxId: id.nullish() }),
    response: z.object({ webhook: webhookShape.extend({ secret: z.string() }) }),
    async handle({ core, caller, body }) {
      const { webhook, secret } = await createWebhook(core, caller, body);
      return { webhook: { ...presentWebhook(webhook), secret } };
    },
  }),
];
