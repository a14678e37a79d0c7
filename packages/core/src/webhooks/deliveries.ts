import type { Job } from '@mailstead/bus';
import type { MailEvent } from '@mailstead/events';
import { later } from '../calendar.ts';
import type { Core } from '../core.ts';
import { readEvent } from '../events/log.ts';

/** One attempt at a delivery. */
export interface Attempt {
  deliveryId: string;
  /** Counts this one. */
  attempts: number;
  url: string;
  secret: string;
  event: MailEvent;
}

/** Null when there is nothing to post: the job is stale, or the event's message is deleted. */
export async function claimAttempt(core: Core, job: Job): Promise<Attempt | null> {
  const attempts = job.attempts + 1;
  const [delivery] = await core.db.webhookDelivery.updateManyAndReturn({
    where: { ...job, status: 'PENDING' },
    data: { attempts, dueAt: later(new Date(), 2 * core.settings.webhooks.timeoutMs) },
    include: { webhook: true },
  });
  if (!delivery) return null;

  const { accountId, url, secret } = delivery.webhook;
  const event = await readEvent(core, accountId, Number(delivery.eventSequence));
  if (event)
    return { deliveryId: job.id, attempts, url, secret: core.secrets.decrypt(secret), event };
  await core.db.webhookDelivery.deleteMany({ where: { id: job.id } });
  return null;
}

/** `responseStatus` is null when no response came. */
export async function recordAttempt(
  core: Core,
  { deliveryId: id, attempts }: Attempt,
  responseStatus: number | null,
): Promise<void> {
  const delivered = responseStatus !== null && responseStatus >= 200 && responseStatus < 300;
  const delay = delivered ? undefined : core.settings.webhooks.retryDelaysMs[attempts - 1];
  const dueAt = delay === undefined ? null : later(new Date(), delay);
  await core.db.webhookDelivery.updateMany({
    where: { id, attempts },
    data: { responseStatus, dueAt, status: delivered ? 'DELIVERED' : dueAt ? 'PENDING' : 'FAILED' },
  });
  if (dueAt) await core.bus.queues.add('webhook', [{ id, attempts }], delay);
}

/** Enqueues what the database says is due. A job that the queue still holds is not added twice. */
export async function sweepDeliveries({ db, bus, settings }: Core): Promise<void> {
  const now = new Date();
  const jobs = await db.$queryRaw<Job[]>`
    UPDATE webhook_deliveries SET "enqueuedAt" = ${now}
    WHERE id IN (
      SELECT d.id FROM webhook_deliveries d JOIN webhooks w ON w.id = d."webhookId"
      WHERE w.status = 'ACTIVE' AND d."dueAt" <= ${now} AND d."enqueuedAt" <= ${later(now, -settings.sweepIntervalMs)}
      ORDER BY d."dueAt" LIMIT 5000 FOR UPDATE OF d SKIP LOCKED
    )
    RETURNING id, attempts`;
  await bus.queues.add('webhook', jobs);
}
