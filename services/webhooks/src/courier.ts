import type { Core } from '@mailstead/core';
import { type EventKey, readEvents } from '@mailstead/core/events';
import { groupCommit } from '@mailstead/core/ledger';
import { type Attempt, recordResults, type Result } from '@mailstead/core/webhooks';
import type { MailEvent } from '@mailstead/events';
import { buildRequest } from './request.ts';
import { createTransport } from './transport.ts';

/** Carries out claimed attempts. */
export interface Courier {
  /** Resolves, once the result is saved, to false if the endpoint gave no response. */
  deliver(attempt: Attempt): Promise<boolean>;
  close(): Promise<void>;
}

const EVENT_GONE = 'Not sent: the message is deleted, or its event has left the log';

export function createCourier(core: Core): Courier {
  const transport = createTransport(core);
  // One lane each, so that many endpoints with one delivery apiece still share their queries.
  const load = groupCommit((keys: EventKey[]) => readEvents(core, keys));
  const record = groupCommit((results: Result[]) => recordResults(core, results));

  /** Null for a test, and undefined when the event is gone. */
  function eventOf({ endpoint, eventSequence }: Attempt): Promise<MailEvent | undefined> | null {
    if (eventSequence === null) return null;
    return load('all', { accountId: endpoint.accountId, sequence: eventSequence });
  }

  return {
    async deliver(attempt) {
      const event = await eventOf(attempt);
      const abandoned = event === undefined;
      if (event && attempt.number === 1) core.metrics.observeLag('webhook', event.occurredAt);
      const at = new Date().toISOString();
      const started = performance.now();
      const outcome = abandoned
        ? { responseStatus: null, error: EVENT_GONE }
        : await transport.post(buildRequest(attempt, event, core.settings.publicUrl));
      const durationMs = Math.round(performance.now() - started);
      const status = await record('all', { attempt, abandoned, at, durationMs, ...outcome });

      const { deliveryId, endpoint, number } = attempt;
      const ids = { messageId: event?.message.id, webhookId: endpoint.id, deliveryId };
      core.log.info({ ...ids, attempt: number, durationMs, status, ...outcome }, 'webhook attempt');
      core.metrics.webhookAttempts.inc({ status });
      return abandoned || outcome.responseStatus !== null;
    },
    close: () => transport.close(),
  };
}
