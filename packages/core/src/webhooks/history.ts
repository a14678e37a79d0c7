import type { DeliveryStatus, WebhookDelivery } from '@mailstead/db';
import { z } from 'zod';
import { later } from '../calendar.ts';
import type { Core } from '../core.ts';
import { notFound } from '../errors.ts';
import { eventId } from '../events/ids.ts';
import { decodeCursor, type Page, pageOf, type PageRequest } from '../paging.ts';
import type { Webhook } from './webhooks.ts';

export type { DeliveryStatus };

export const attemptRecord = z.object({
  number: z.int(),
  at: z.iso.datetime(),
  durationMs: z.int(),
  responseStatus: z.int().nullable().describe('Null when no response came'),
  error: z.string().nullable().describe('Null on success'),
});
export type AttemptRecord = z.infer<typeof attemptRecord>;

export interface Delivery extends Pick<
  WebhookDelivery,
  'id' | 'eventType' | 'status' | 'attempts' | 'responseStatus' | 'createdAt'
> {
  /** Null for a test, and once the event has left the log. */
  event: { id: string; sequence: number; mailboxId: string; messageId: string } | null;
  nextRetryAt: Date | null;
  history: AttemptRecord[];
}

const PRUNE_BATCH = 5000;

async function withEvents(
  { db }: Core,
  { accountId }: Webhook,
  rows: WebhookDelivery[],
): Promise<Delivery[]> {
  const events = await db.event.findMany({
    where: {
      accountId,
      sequence: { in: rows.flatMap(({ eventSequence }) => eventSequence ?? []) },
    },
  });
  const bySequence = new Map(
    events.map(({ mailboxId, messageId, createdAt, ...event }) => {
      const sequence = Number(event.sequence);
      const id = eventId(accountId, sequence, createdAt);
      return [event.sequence, { id, sequence, mailboxId, messageId }];
    }),
  );
  return rows.map(({ eventSequence, dueAt, ...row }) => {
    const history = attemptRecord.array().parse(row.history);
    // Before an attempt's result is in, `dueAt` is a lease and no retry.
    const isWaiting = history.at(-1)?.number === row.attempts;
    const event = eventSequence === null ? undefined : bySequence.get(eventSequence);
    return { ...row, history, event: event ?? null, nextRetryAt: isWaiting ? dueAt : null };
  });
}

/** Newest first. */
export async function listDeliveries(
  core: Core,
  webhook: Webhook,
  { limit, cursor, status }: PageRequest & { status?: DeliveryStatus },
): Promise<Page<Delivery>> {
  const after = decodeCursor(cursor);
  const rows = await core.db.webhookDelivery.findMany({
    where: {
      webhookId: webhook.id,
      status,
      ...(after && {
        createdAt: { lte: after.time },
        OR: [{ createdAt: { lt: after.time } }, { id: { lt: after.id } }],
      }),
    },
    orderBy: [{ createdAt: 'desc' }, { id: 'desc' }],
    take: limit + 1,
  });
  const page = pageOf(rows, limit, ({ createdAt, id }) => ({ time: createdAt, id }));
  return { ...page, items: await withEvents(core, webhook, page.items) };
}

export async function getDelivery(core: Core, webhook: Webhook, id: string): Promise<Delivery> {
  const rows = await core.db.webhookDelivery.findMany({ where: { id, webhookId: webhook.id } });
  const [delivery] = await withEvents(core, webhook, rows);
  if (!delivery) throw notFound('delivery');
  return delivery;
}

export async function pruneDeliveries({ db, settings }: Core, signal: AbortSignal): Promise<void> {
  const cutoff = later(new Date(), -settings.webhooks.retentionMs);
  for (let deleted = PRUNE_BATCH; deleted === PRUNE_BATCH && !signal.aborted;) {
    deleted = await db.$executeRaw`
      DELETE FROM webhook_deliveries WHERE id = ANY(ARRAY(
        SELECT old.id FROM webhooks w CROSS JOIN LATERAL (
          SELECT id FROM webhook_deliveries WHERE "webhookId" = w.id AND "createdAt" < ${cutoff}
          ORDER BY "createdAt" FOR UPDATE SKIP LOCKED
        ) old LIMIT ${PRUNE_BATCH}
      ))`;
  }
}
