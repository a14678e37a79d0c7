import type { Core } from '@mailstead/core';
import {
  openClaims,
  renewLeases,
  type SendJob,
  type Shipment,
  sweepOutbox,
} from '@mailstead/core/delivery';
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
  const held = new Map<string, Shipment>();
  const running = new Set<Promise<void>>();
  const inSlot = pLimit(concurrency);

  async function send(id: string, attempts: number, onSlow: () => void): Promise<void> {
    // A database outage can outlast the lease of a transfer that is still running here.
    if (stopping.signal.aborted || held.has(id)) return;
    const shipment = await claim({ id, attempts });
    if (!shipment) return;
    held.set(id, shipment);
    await attempt(shipment, onSlow).finally(() => held.delete(id));
  }

  /** Resolves early for a slow attempt, which goes on and leaves its slot to other mail. */
  function fillSlot(messageId: string, attempts: number): Promise<void> {
    return new Promise((freeSlot) => {
      const run = send(messageId, attempts, freeSlot)
        .catch((err: unknown) =>
          log.error({ err, messageId }, 'attempt broke off; the sweeper will repeat it'),
        )
        .finally(() => {
          running.delete(run);
          freeSlot();
        });
      running.add(run);
    });
  }

  async function work({ id: first, companions = [], attempts }: SendJob): Promise<void> {
    await Promise.all([first, ...companions].map((id) => inSlot(fillSlot, id, attempts)));
  }

  const stopWorker = bus.queues.work('send', concurrency, work);
  const stopRenewing = repeat(log, 'renew send leases', leaseMs / RENEWALS_PER_LEASE, () =>
    renewLeases(core, [...held.values()]),
  );
  const stopSweeper = repeat(log, 'sweep the outbox', settings.sweepIntervalMs, () =>
    sweepOutbox(core),
  );

  return {
    async stop() {
      stopping.abort();
      await Promise.all([stopSweeper(), stopWorker(), ...running]);
      await stopRenewing();
      router.close();
    },
  };
}
