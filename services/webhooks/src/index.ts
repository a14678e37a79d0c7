import type { Core } from '@mailstead/core';
import { findDueWebhooks, pruneDeliveries } from '@mailstead/core/webhooks';
import { repeat, type Service } from '@mailstead/runtime';
import { createCourier } from './courier.ts';
import { Scheduler } from './scheduler.ts';

/** A job only wakes its webhook's lane, so few are ever in hand. */
const JOB_CONCURRENCY = 16;
const PRUNE_INTERVAL_MS = 3_600_000;

export function startWebhooks(core: Core): Service {
  const { settings, log, bus } = core;
  const stopping = new AbortController();
  const courier = createCourier(core);
  const scheduler = new Scheduler(core, courier);

  const stops = [
    bus.queues.work('webhook', JOB_CONCURRENCY, ({ webhookId }) => {
      scheduler.wake(webhookId);
      return Promise.resolve();
    }),
    repeat(log, 'sweep webhook deliveries', settings.sweepIntervalMs, async () => {
      for (const webhookId of await findDueWebhooks(core)) scheduler.wake(webhookId);
    }),
    repeat(log, 'prune webhook deliveries', PRUNE_INTERVAL_MS, () =>
      pruneDeliveries(core, stopping.signal),
    ),
  ];

  return {
    async stop() {
      stopping.abort();
      await Promise.all([...stops.map((stop) => stop()), scheduler.stop()]);
      await courier.close();
    },
  };
}
