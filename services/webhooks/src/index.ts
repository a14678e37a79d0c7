import { createHmac } from 'node:crypto';
import type { Core } from '@mailstead/core';
import {
  type Attempt,
  claimAttempt,
  recordAttempt,
  sweepDeliveries,
} from '@mailstead/core/webhooks';
import { renderV1Event } from '@mailstead/events';
import { repeat, type Service } from '@mailstead/runtime';
import { request } from 'undici';

export function startWebhooks(core: Core): Service {
  const { settings, log, bus } = core;

  async function post({ url, secret, event, deliveryId }: Attempt): Promise<number> {
    const body = renderV1Event(event);
    const response = await request(url, {
      method: 'POST',
      body,
      headers: {
        'Content-Type': 'application/json',
        'X-Robotomail-Signature': createHmac('sha256', secret).update(body).digest('hex'),
        'X-Robotomail-Delivery-Id': deliveryId,
      },
      signal: AbortSignal.timeout(settings.webhooks.timeoutMs),
    });
    await response.body.dump();
    return response.statusCode;
  }

  const stopWorker = bus.queues.work('webhook', settings.webhooks.concurrency, async (job) => {
    const attempt = await claimAttempt(core, job);
    if (attempt) await recordAttempt(core, attempt, await post(attempt).catch(() => null));
  });
  const stopSweeper = repeat(log, 'sweep webhook deliveries', settings.sweepIntervalMs, () =>
    sweepDeliveries(core),
  );

  return {
    async stop() {
      await Promise.all([stopSweeper(), stopWorker()]);
    },
  };
}
