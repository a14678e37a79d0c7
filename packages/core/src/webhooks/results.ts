import { later } from '../calendar.ts';
import type { Core } from '../core.ts';
import type { Attempt } from './claim.ts';
import type { AttemptRecord, DeliveryStatus } from './history.ts';

export interface Result extends Omit<AttemptRecord, 'number'> {
  attempt: Attempt;
  /** There was no event left to post, which is no fault of the endpoint's. */
  abandoned?: boolean;
}

interface Verdict {
  status: DeliveryStatus;
  /** Null unless it will be tried again. */
  dueAt: Date | null;
  /** Counts towards the webhook's failure limit. */
  exhausted: boolean;
}

/** Spreads the retries of deliveries that failed together. */
const JITTER = 0.1;

function judge({ settings }: Core, { attempt, error, abandoned }: Result): Verdict {
  if (error === null) return { status: 'DELIVERED', dueAt: null, exhausted: false };
  if (abandoned || attempt.eventSequence === null)
    return { status: 'FAILED', dueAt: null, exhausted: false };
  const delay = settings.webhooks.retryDelaysMs[attempt.failures];
  if (delay === undefined) return { status: 'FAILED', dueAt: null, exhausted: true };
  const dueAt = later(new Date(), delay * (1 + JITTER * (2 * Math.random() - 1)));
  return { status: 'PENDING', dueAt, exhausted: false };
}

/** Saves results with their webhooks' counts in one statement, and schedules the retries. */
export async function recordResults(core: Core, results: Result[]): Promise<DeliveryStatus[]> {
  const rows = results.map((result) => {
    const { attempt, abandoned, ...entry } = result;
    const { deliveryId: id, number, endpoint } = attempt;
    return {
      id,
      webhookId: endpoint.id,
      number,
      entry: { number, ...entry },
      ...judge(core, result),
    };
  });

  await core.db.$executeRaw`
    WITH living AS MATERIALIZED (
      -- A webhook that is being deleted is left out, so that nobody waits for its cascade.
      SELECT id FROM webhooks WHERE id = ANY(${[...new Set(rows.map(({ webhookId }) => webhookId))]}::uuid[])
      FOR KEY SHARE SKIP LOCKED
    ), locked AS (
      -- Locking in one order keeps two workers from waiting for each other.
      SELECT id FROM webhooks JOIN living USING (id) ORDER BY id FOR NO KEY UPDATE OF webhooks
    ), recorded AS (
      UPDATE webhook_deliveries d
      SET status = r.status, "dueAt" = r."dueAt", history = d.history || r.entry,
        "responseStatus" = (r.entry ->> 'responseStatus')::int
      FROM json_to_recordset(${JSON.stringify(rows)}::json)
        r(id uuid, "webhookId" uuid, number int, entry jsonb, status "DeliveryStatus", "dueAt" timestamptz, exhausted bool)
      WHERE d.id = ANY(${rows.map(({ id }) => id)}::uuid[]) AND d.id = r.id AND d.attempts = r.number
        AND r."webhookId" = ANY(ARRAY(SELECT id FROM locked))
      RETURNING r.*
    ), tally AS (
      SELECT "webhookId" AS id, bool_or(status = 'DELIVERED') AS delivered,
        count(*) FILTER (WHERE exhausted) AS exhausted, max((entry ->> 'at')::timestamptz) AS at
      FROM recorded GROUP BY "webhookId"
    )
    UPDATE webhooks w
    SET "lastTriggeredAt" = greatest(w."lastTriggeredAt", t.at),
      "failureCount" = CASE WHEN t.delivered THEN 0 ELSE w."failureCount" + t.exhausted END,
      status = CASE
        WHEN w.status = 'ACTIVE' AND NOT t.delivered
          AND w."failureCount" + t.exhausted >= ${core.settings.webhooks.failureLimit} THEN 'FAILED'
        ELSE w.status END
    FROM tally t WHERE w.id = t.id`;

  for (const { webhookId, dueAt } of rows) {
    if (!dueAt) continue;
    void core.bus.queues.add('webhook', [{ webhookId }], Math.max(0, dueAt.getTime() - Date.now()));
  }
  return rows.map(({ status }) => status);
}
