import { buffer } from 'node:stream/consumers';
import type { Job } from '@mailstead/bus';
import { later, MINUTE_MS } from '../calendar.ts';
import type { Core } from '../core.ts';
import { openRaw } from '../files/raw.ts';
import type { Mailbox } from '../mailboxes/open.ts';
import { findRaw } from '../messages/visible.ts';

const LEASE_MS = MINUTE_MS;

/** One attempt at an outbound message. */
export interface Shipment {
  messageId: string;
  /** Counts this one. */
  attempts: number;
  mailbox: Mailbox;
  /** Those still QUEUED. */
  recipients: string[];
  mime: Buffer;
}

/** Null when the job is stale: another worker has the attempt, or the message is settled or deleted. */
export async function claimShipment(core: Core, { id, attempts }: Job): Promise<Shipment | null> {
  const { db } = core;
  const claimed = await db.outbox.updateMany({
    where: { messageId: id, attempts },
    data: { attempts: attempts + 1, dueAt: later(new Date(), LEASE_MS) },
  });
  if (claimed.count === 0) return null;

  const [mailbox, recipients, location] = await Promise.all([
    db.mailbox.findFirst({ where: { messages: { some: { id } } } }),
    db.recipient.findMany({
      where: { messageId: id, status: 'QUEUED' },
      orderBy: { position: 'asc' },
    }),
    findRaw(db, { id }),
  ]);
  if (!mailbox || !location) return null;
  const raw = await openRaw(core, location);
  return {
    messageId: id,
    attempts: attempts + 1,
    mailbox,
    recipients: recipients.map(({ address }) => address),
    mime: Buffer.isBuffer(raw) ? raw : await buffer(raw),
  };
}

/** Enqueues what the database says is due. A job that the queue still holds is not added twice. */
export async function sweepOutbox({ db, bus, settings }: Core): Promise<void> {
  const now = new Date();
  const jobs = await db.$queryRaw<Job[]>`
    UPDATE outbox SET "enqueuedAt" = ${now}
    WHERE "messageId" IN (
      SELECT "messageId" FROM outbox
      WHERE "dueAt" <= ${now} AND "enqueuedAt" <= ${later(now, -settings.sweepIntervalMs)}
      ORDER BY "dueAt" LIMIT 5000 FOR UPDATE SKIP LOCKED
    )
    RETURNING "messageId" AS id, attempts`;
  await bus.queues.add('send', jobs);
}
