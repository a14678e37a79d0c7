// Deliveries that someone asks for, where all others are written with their event.
import { randomUUID } from 'node:crypto';
import { TEST_EVENT } from '@mailstead/events';
import { pause } from '@mailstead/runtime';
import type { Core } from '../core.ts';
import { notFound, RefusedError } from '../errors.ts';
import { readEvents } from '../events/log.ts';
import { AT_ONCE } from './claim.ts';
import { type Delivery, getDelivery } from './history.ts';
import type { Webhook } from './webhooks.ts';

const POLL_MS = 100;

async function addDelivery(
  core: Core,
  webhook: Webhook,
  eventType: string,
  eventSequence: number | null,
): Promise<Delivery> {
  const id = randomUUID();
  const now = new Date();
  const dueAt = eventSequence === null ? AT_ONCE : now;
  const added = await core.db.$executeRaw`
    INSERT INTO webhook_deliveries (id, "webhookId", "eventSequence", "eventType", "dueAt", "createdAt")
    SELECT ${id}::uuid, id, ${eventSequence}, ${eventType}, ${dueAt}, ${now}
    FROM webhooks WHERE id = ${webhook.id}::uuid FOR KEY SHARE`;
  if (added === 0) throw notFound('webhook');
  void core.bus.queues.add('webhook', [{ webhookId: webhook.id }]);
  return getDelivery(core, webhook, id);
}

/** Posts the same event as a new delivery, with a new id so that the receiver does not drop it. */
export async function redeliver(core: Core, webhook: Webhook, id: string): Promise<Delivery> {
  const { event, eventType } = await getDelivery(core, webhook, id);
  if (eventType === TEST_EVENT) return addDelivery(core, webhook, TEST_EVENT, null);
  if (event) {
    const { sequence } = event;
    const [loaded] = await readEvents(core, [{ accountId: webhook.accountId, sequence }]);
    if (loaded) return addDelivery(core, webhook, eventType, sequence);
  }
  throw new RefusedError(
    { kind: 'unprocessable' },
    'There is nothing to redeliver: the message is deleted, or its event has left the log',
  );
}

/** Posts a test event once, and waits for the result. It stays PENDING when no worker takes it. */
export async function sendTest(
  core: Core,
  webhook: Webhook,
  stopping: AbortSignal,
): Promise<Delivery> {
  const { webhooks, sweepIntervalMs } = core.settings;
  const deadline = Date.now() + sweepIntervalMs + webhooks.timeoutMs;
  let delivery = await addDelivery(core, webhook, TEST_EVENT, null);
  while (delivery.status === 'PENDING' && Date.now() < deadline && !stopping.aborted) {
    await pause(POLL_MS, stopping);
    delivery = await getDelivery(core, webhook, delivery.id);
  }
  return delivery;
}
