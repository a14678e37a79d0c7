import { attemptRecord, type Delivery, MASK, type Webhook } from '@mailstead/core/webhooks';
import { z } from 'zod';
import { id, time } from '../../routing/fields.ts';

export const webhookFormat = z
  .enum(['v1', 'inbox', 'address'])
  .describe('The payload and the vendor signature');
export const deliveryStatus = z.enum(['PENDING', 'DELIVERED', 'FAILED']);

export const webhookShape = z
  .object({
    id,
    userId: id,
    mailboxId: id.nullable().describe('Null for the whole account'),
    url: z.string(),
    events: z.array(z.string()),
    format: webhookFormat,
    headers: z.record(z.string(), z.string()).nullable().describe('Reads mask the values'),
    status: z.enum(['ACTIVE', 'PAUSED', 'FAILED']),
    failureCount: z.int().describe('Deliveries in a row that used up their retries'),
    lastTriggeredAt: time.nullable(),
    createdAt: time,
    updatedAt: time,
  })
  .meta({ id: 'Webhook' });

export function presentWebhook(webhook: Webhook): z.infer<typeof webhookShape> {
  return {
    id: webhook.id,
    userId: webhook.accountId,
    mailboxId: webhook.mailboxId,
    url: webhook.url,
    events: webhook.events,
    format: webhook.format,
    headers: webhook.headers,
    status: webhook.status,
    failureCount: webhook.failureCount,
    lastTriggeredAt: webhook.lastTriggeredAt?.toISOString() ?? null,
    createdAt: webhook.createdAt.toISOString(),
    updatedAt: webhook.updatedAt.toISOString(),
  };
}

export function presentMasked(webhook: Webhook): z.infer<typeof webhookShape> {
  const headers =
    webhook.headers && Object.fromEntries(Object.keys(webhook.headers).map((name) => [name, MASK]));
  return { ...presentWebhook(webhook), headers };
}

export const deliveryShape = z
  .object({
    id,
    event: z.string(),
    eventId: z.string().nullable().describe('Null for a test, and once the event has left the log'),
    mailboxId: id.nullable(),
    messageId: id.nullable(),
    status: deliveryStatus,
    responseStatus: z.int().nullable(),
    attempts: z.int(),
    history: z.array(attemptRecord).describe('Each attempt that has a result, oldest first'),
    nextRetryAt: time.nullable(),
    createdAt: time,
  })
  .meta({ id: 'WebhookDelivery' });

export function presentDelivery(delivery: Delivery): z.infer<typeof deliveryShape> {
  return {
    id: delivery.id,
    event: delivery.eventType,
    eventId: delivery.event?.id ?? null,
    mailboxId: delivery.event?.mailboxId ?? null,
    messageId: delivery.event?.messageId ?? null,
    status: delivery.status,
    responseStatus: delivery.responseStatus,
    attempts: delivery.attempts,
    history: delivery.history,
    nextRetryAt: delivery.nextRetryAt?.toISOString() ?? null,
    createdAt: delivery.createdAt.toISOString(),
  };
}
