import type { Core } from '../core.ts';

export interface QueueMeasure {
  queue: 'send' | 'webhook' | 'search';
  /** Waiting for a worker. */
  due: number;
  /** Being attempted, or waiting for the time of a retry. */
  scheduled: number;
  /** Kept for a webhook that is paused or has failed, or whose account is suspended. */
  held: number;
  /** How long the oldest due work has been due. */
  ageSeconds: number;
}

/** From the database, since jobs can be wiped and one webhook job stands for a whole backlog. */
export function measureQueues({ db }: Core): Promise<QueueMeasure[]> {
  return db.$queryRaw<QueueMeasure[]>`
    WITH work(queue, "dueAt", held) AS (
      SELECT 'send', "dueAt", false FROM outbox
      UNION ALL
      -- A test event is due from the start of time.
      SELECT 'webhook', greatest(d."dueAt", d."createdAt"), w.status <> 'ACTIVE' OR a."suspendedAt" IS NOT NULL
      FROM webhook_deliveries d JOIN webhooks w ON w.id = d."webhookId" JOIN accounts a ON a.id = w."accountId"
      WHERE d."dueAt" IS NOT NULL
      UNION ALL
      SELECT 'search', "queuedAt", false FROM search_backlog
    )
    SELECT queue,
      count(*) FILTER (WHERE NOT held AND "dueAt" <= now())::int AS due,
      count(*) FILTER (WHERE NOT held AND "dueAt" > now())::int AS scheduled,
      count(*) FILTER (WHERE held)::int AS held,
      greatest(0, extract(epoch FROM now() - min("dueAt") FILTER (WHERE NOT held)))::float8 AS "ageSeconds"
    FROM unnest(ARRAY['send', 'webhook', 'search']) queue LEFT JOIN work USING (queue)
    GROUP BY queue`;
}
