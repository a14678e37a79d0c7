// A webhook's backlog waits in the database. A worker takes only what it can post at once.
import { Prisma, type WebhookFormat, type Webhook as WebhookRow } from '@mailstead/db';
import { later } from '../calendar.ts';
import type { Core } from '../core.ts';
import { type CustomHeaders, unsealHeaders } from './headers.ts';

/** A webhook as it stood when the delivery was claimed. */
export interface Endpoint {
  id: string;
  accountId: string;
  url: string;
  format: WebhookFormat;
  headers: CustomHeaders;
  secret: string;
  /** Set while a rotation overlaps. */
  previousSecret: string | null;
}

/** One attempt at a delivery. */
export interface Attempt {
  deliveryId: string;
  /** From 1. A later claim raises it, which voids this one. */
  number: number;
  /** Earlier attempts with a result. One whose worker died has none, and uses up no retry. */
  failures: number;
  /** Null for a test. */
  eventSequence: number | null;
  endpoint: Endpoint;
}

type SealedEndpoint = Pick<WebhookRow, keyof Endpoint>;

interface ClaimedRow extends SealedEndpoint, Omit<Attempt, 'endpoint' | 'eventSequence'> {
  eventSequence: bigint | null;
}

/** The due time of a test, which goes ahead of any backlog, and also to a webhook that is stopped. */
export const AT_ONCE = new Date(0);

/** Holds for a delivery `d` of the webhook `w` and its account `a` that may go out now. */
function isDue(now: Date): Prisma.Sql {
  return Prisma.sql`d."webhookId" = w.id AND d."dueAt" <= CASE
    WHEN w.status = 'ACTIVE' AND a."suspendedAt" IS NULL THEN ${now}::timestamptz ELSE ${AT_ONCE}::timestamptz END`;
}

/** Leases the oldest due deliveries of each webhook: at most the number that `room` gives its id. */
export async function claimAttempts(core: Core, room: Map<string, number>): Promise<Attempt[]> {
  const now = new Date();
  const rows = await core.db.$queryRaw<ClaimedRow[]>`
    WITH claimed AS (
      UPDATE webhook_deliveries
      SET attempts = attempts + 1, "dueAt" = ${later(now, core.settings.webhooks.leaseMs)}
      WHERE id = ANY(ARRAY(
        SELECT due.id FROM unnest(${[...room.keys()]}::uuid[], ${[...room.values()]}::int[]) wanted(id, room)
        JOIN webhooks w USING (id) JOIN accounts a ON a.id = w."accountId"
        CROSS JOIN LATERAL (
          SELECT d.id FROM webhook_deliveries d WHERE ${isDue(now)}
          ORDER BY d."dueAt", d."eventSequence" LIMIT wanted.room FOR NO KEY UPDATE SKIP LOCKED
        ) due
      ))
      RETURNING *
    )
    SELECT d.id AS "deliveryId", d.attempts AS number, jsonb_array_length(d.history) AS failures, d."eventSequence",
      w.id, w."accountId", w.url, w.format, w.headers, w.secret,
      CASE WHEN w."previousSecretUntil" > ${now} THEN w."previousSecret" END AS "previousSecret"
    FROM claimed d JOIN webhooks w ON w.id = d."webhookId" ORDER BY d."eventSequence"`;

  const endpoints = new Map<string, Endpoint>();
  return rows.map(({ deliveryId, number, failures, eventSequence, ...sealed }) => {
    const endpoint = endpoints.get(sealed.id) ?? unsealEndpoint(core, sealed);
    endpoints.set(endpoint.id, endpoint);
    const sequence = eventSequence === null ? null : Number(eventSequence);
    return { deliveryId, number, failures, eventSequence: sequence, endpoint };
  });
}

function unsealEndpoint(core: Core, sealed: SealedEndpoint): Endpoint {
  return {
    ...sealed,
    headers: unsealHeaders(core, sealed.headers) ?? {},
    secret: core.secrets.decrypt(sealed.secret),
    previousSecret: sealed.previousSecret && core.secrets.decrypt(sealed.previousSecret),
  };
}

/** Leases are short, so that a dead worker's attempts are soon due again. A live one renews them. */
export async function renewLeases({ db, settings }: Core, attempts: Attempt[]): Promise<void> {
  if (attempts.length === 0) return;
  const held = attempts.map(({ deliveryId: id, number, failures }) => ({ id, number, failures }));
  await db.$executeRaw`
    UPDATE webhook_deliveries SET "dueAt" = ${later(new Date(), settings.webhooks.leaseMs)}
    WHERE id = ANY(ARRAY(
      SELECT d.id FROM json_to_recordset(${JSON.stringify(held)}::json) held(id uuid, number int, failures int)
      JOIN webhook_deliveries d USING (id)
      WHERE d.attempts = held.number AND jsonb_array_length(d.history) = held.failures
      FOR NO KEY UPDATE OF d SKIP LOCKED
    ))`;
}

/** The webhooks with something due. It is one index probe for each, however long its backlog. */
export async function findDueWebhooks({ db }: Core): Promise<string[]> {
  const rows = await db.$queryRaw<{ id: string }[]>`
    SELECT w.id FROM webhooks w JOIN accounts a ON a.id = w."accountId"
    CROSS JOIN LATERAL (
      SELECT FROM webhook_deliveries d WHERE ${isDue(new Date())} ORDER BY d."dueAt" LIMIT 1
    ) due`;
  return rows.map(({ id }) => id);
}
