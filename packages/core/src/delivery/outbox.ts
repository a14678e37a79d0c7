// Leases are timed by the database's clock, the only one that all workers share.
import { buffer } from 'node:stream/consumers';
import type { Job } from '@mailstead/bus';
import type { Core } from '../core.ts';
import { notFound } from '../errors.ts';
import { openRaw } from '../files/raw.ts';
import { groupCommit } from '../ledger/group-commit.ts';
import type { Mailbox } from '../mailboxes/open.ts';
import { findRaw } from '../messages/visible.ts';

/** One attempt at an outbound message. */
export interface Shipment {
  messageId: string;
  /** Counts this one. */
  attempts: number;
  mailbox: Pick<Mailbox, 'id' | 'accountId' | 'address'>;
  /** Those still QUEUED. */
  recipients: string[];
  sizeBytes: number;
  /** It was accepted with the sandbox on. */
  sandbox: boolean;
  /** The operator has suspended its mailbox or account since it was accepted. */
  suspended: boolean;
  createdAt: Date;
}

/**
 * Takes a lease on a job's message. Null when the job is stale: another worker has the attempt,
 * its time has not come, or the message is settled or deleted.
 */
export function openClaims(core: Core): (job: Job) => Promise<Shipment | null> {
  const claim = groupCommit((jobs: Job[]) => claimShipments(core, jobs));
  return (job) => claim('outbox', job);
}

async function claimShipments({ db, settings }: Core, jobs: Job[]): Promise<(Shipment | null)[]> {
  const shipments = await db.direct.$queryRaw<Shipment[]>`
    WITH claimed AS (
      UPDATE outbox
      SET attempts = attempts + 1, "dueAt" = now() + ${settings.delivery.leaseMs} * interval '1 ms'
      WHERE "messageId" = ANY(ARRAY(
        SELECT o."messageId" FROM outbox o
        JOIN json_to_recordset(${JSON.stringify(jobs)}::json) AS job(id uuid, attempts int)
          ON job.id = o."messageId" AND job.attempts = o.attempts
        WHERE o."messageId" = ANY(${jobs.map(({ id }) => id)}::uuid[])
          AND (o.attempts = 0 OR o."dueAt" <= now())
        FOR UPDATE OF o SKIP LOCKED
      ))
      RETURNING "messageId", attempts
    )
    SELECT c.*, m."sizeBytes", m.sandbox, m."createdAt",
      json_build_object('id', b.id, 'accountId', b."accountId", 'address', b.address) AS mailbox,
      b.status = 'SUSPENDED' OR a."suspendedAt" IS NOT NULL AS suspended,
      ARRAY(
        SELECT address FROM recipients
        WHERE "messageId" = m.id AND status = 'QUEUED' ORDER BY position
      ) AS recipients
    FROM claimed c JOIN messages m ON m.id = c."messageId"
    JOIN mailboxes b ON b.id = m."mailboxId" JOIN accounts a ON a.id = b."accountId"`;

  const unassigned = new Map(shipments.map((shipment) => [shipment.messageId, shipment]));
  return jobs.map(({ id }) => {
    const shipment = unassigned.get(id) ?? null;
    unassigned.delete(id);
    return shipment;
  });
}

/** Tells other workers that these attempts are still alive. */
export async function renewLeases({ db, settings }: Core, shipments: Shipment[]): Promise<void> {
  if (shipments.length === 0) return;
  const held = shipments.map(({ messageId, attempts }) => ({ id: messageId, attempts }));
  await db.$executeRaw`
    UPDATE outbox
    SET "dueAt" = greatest("dueAt", now() + ${settings.delivery.leaseMs} * interval '1 ms')
    WHERE "messageId" IN (
      SELECT o."messageId" FROM outbox o
      JOIN json_to_recordset(${JSON.stringify(held)}::json) AS held(id uuid, attempts int)
        ON held.id = o."messageId" AND held.attempts = o.attempts
      FOR UPDATE OF o SKIP LOCKED
    )`;
}

export async function loadMime(core: Core, { mailbox, messageId }: Shipment): Promise<Buffer> {
  const location = await findRaw(core.db, mailbox.id, messageId);
  if (!location) throw notFound('message');
  const raw = await openRaw(core, location);
  return Buffer.isBuffer(raw) ? raw : buffer(raw);
}

/** Enqueues what the database says is due. A job that the queue still holds is not added twice. */
export async function sweepOutbox({ db, bus, settings }: Core): Promise<void> {
  const jobs = await db.$queryRaw<Job[]>`
    UPDATE outbox SET "enqueuedAt" = now()
    WHERE "messageId" IN (
      SELECT "messageId" FROM outbox
      WHERE "dueAt" <= now() AND "enqueuedAt" <= now() - ${settings.sweepIntervalMs} * interval '1 ms'
      ORDER BY "dueAt" LIMIT 5000 FOR UPDATE SKIP LOCKED
    )
    RETURNING "messageId" AS id, attempts`;
  await bus.queues.add('send', jobs);
}
