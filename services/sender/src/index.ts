import type { Core } from '@mailstead/core';
import { openClaims, renewLeases, type SfreeSlot, type Shipment, sweepOutbox } from '@mailstead/core/delivery';
import { repeat, type Service } from '@mailstead/runtime';
import pLimit from 'p-limit';
import { openAttempts } from './attempt.ts';
import { openRouter } from './routing.ts';

export { checkRelay } from './transports/relay.ts';

const RENEWALS_PER_LEASE = 4;

export function startSender(core: Core): Service {
  const { settings, log, bus } = core;
  const { concurrency, leaseMs } = settings.delivery;
  const stopping = new AbortController();
  const router = openRouter(core);
  const claim = openClaims(core);
  const attempt = openAttempts(core, router, stopping.signal);
  const held = new Map<string, { shipment: Shipment; ended: Promise<void> }>();
  const inSlot = pLimit(concurrency);

  async function take(job: SfreeSlot): Promise<void> {
    if (stopping.signal.aborted) return;
    // A database outage can outlast the lease of a transfer that is still running here.
    const shipment = held.has(job.id) ? null : await claim(job);
    if (!shipment) return;
    // A slow attempt goes on in the background, and leaves its slot to other mail.
    await new Promise<void>((freeSlot) => {
      const ended = attempt(shipment, freeSlot)
        .catch((err: unknown) =>
          log.error({ err, messageId: job.id }, 'attempt broke off; the sweeper will repeat it'),
        )
        .finally(() => {
          held.delete(job.id);
          freeSlot();
        });
      held.set(job.id, { shipment, ended });
    });
  }

  const stopWorker = bus.queues.work('send', concurrency, async (job: SfreeSlot) => {
    const { id: first, companions = [], attempts } = job;
    const runs = await Promise.allSettled(
      [first, ...companions].map((id) => inSlot(take, { id, attempts })),
    );
    for (const run of runs) if (run.status === 'rejected') throw run.reason;
  });
  const stopRenewing = repeat(log, 'renew send leases', leaseMs / RENEWALS_PER_LEASE, () =>
    renewLeases(
      core,
      [...held.values()].map(({ shipment }) => shipment),
    ),
  );
  const stopSweeper = repeat(log, 'sweep the outbox', settings.sweepIntervalMs, () =>
    sweepOutbox(core),
  );

  return {
    async stop() {
      stopping.abort();
      await Promise.all([stopSweeper(), stopWorker()]);
      await Promise.all([...held.values()].map(({ ended }) => ended));
      await stopRenewing();
      router.close();
    },
  };
}
