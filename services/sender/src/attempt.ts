import { type Core, isOutage } from '@mailstead/core';
import {
  type Findings,
  openRecorder,
  type Outcome,
  retryDelay,
  type Shipment,
} from '@mailstead/core/delivery';
import { pause } from '@mailstead/runtime';
import pLimit from 'p-limit';
import { parcelOf } from './parcel.ts';
import type { Router } from './routing.ts';
import { type Result, sameForAll } from './transports/transport.ts';

const LARGE_BYTES = 2 ** 20;
const RECORD_AGAIN_MS = 500;

/** Returns what makes one attempt at all of a message's open recipients, and records it. */
export function openAttempts(
  core: Core,
  router: Router,
  stopping: AbortSignal,
): (shipment: Shipment) => Promise<void> {
  const { delivery } = core.settings;
  const commit = openRecorder(core);
  const inTurn = pLimit(delivery.largeConcurrency);

  /** Forgetting a 250 would send the message twice, so this outwaits a database outage. */
  async function record(findings: Findings): Promise<void> {
    for (;;) {
      try {
        return await commit(findings);
      } catch (error) {
        if (!isOutage(error) || stopping.aborted) throw error;
        await pause(RECORD_AGAIN_MS, stopping);
      }
    }
  }

  async function attempt(shipment: Shipment): Promise<void> {
    const { messageId, mailbox, attempts } = shipment;
    const parcel = parcelOf(core, shipment);
    const legs = await router.plan(shipment);
    let running = legs.length;

    // Each leg is recorded as it ends, so a slow server delays no news of the others.
    const runs = await Promise.allSettled(
      legs.map(async ({ transport, recipients }) => {
        const result = await transport(parcel, recipients).catch((err: unknown): Result => {
          core.log.error({ err, messageId }, 'delivery attempt failed');
          return sameForAll(recipients, 'QUEUED', 'Local error; see the log of the send worker');
        });
        const delayMs = retryDelay(delivery, shipment, new Date());
        const outcomes = delayMs === null ? result.outcomes.map(givenUp) : result.outcomes;
        for (const { status } of outcomes) core.metrics.sendResults.inc({ status });
        const retry = --running === 0 ? { attempts, delayMs: delayMs ?? 0 } : undefined;
        await record({ ...result, messageId, mailbox, outcomes, retry });
      }),
    );
    for (const run of runs) if (run.status === 'rejected') throw run.reason;
  }

  return (shipment) =>
    shipment.sizeBytes > LARGE_BYTES ? inTurn(attempt, shipment) : attempt(shipment);
}

function givenUp(outcome: Outcome): Outcome {
  return outcome.status === 'QUEUED' ? { ...outcome, status: 'FAILED' } : outcome;
}
