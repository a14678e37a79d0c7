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
import { Destinations } from './destinations.ts';
import { parcelOf } from './parcel.ts';
import type { Leg, Router } from './routing.ts';
import { type Result, sameForAll } from './transports/transport.ts';

const LARGE_BYTES = 2 ** 20;
const RECORD_AGAIN_MS = 500;

/**
 * Returns what makes one attempt at all of a message's open recipients, and records it. `onSlow`
 * is called if an outside server keeps it waiting.
 */
export function openAttempts(
  core: Core,
  router: Router,
  stopping: AbortSignal,
): (shipment: Shipment, onSlow: () => void) => Promise<void> {
  const { delivery } = core.settings;
  const commit = openRecorder(core);
  const destinations = new Destinations(delivery);
  const largeLocalTurns = pLimit(delivery.largeConcurrency);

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

  async function travel(shipment: Shipment, leg: Leg, onSlow: () => void): Promise<Result> {
    const { transport, recipients, destination } = leg;
    const isLarge = shipment.sizeBytes > LARGE_BYTES;
    // Each leg has its own parcel, so that one which waits keeps no content in memory.
    const send = (): Promise<Result> => transport(parcelOf(core, shipment), recipients);
    if (!destination) return isLarge ? largeLocalTurns(send) : send();

    const run = async (): Promise<Result> =>
      stopping.aborted ? sameForAll(recipients, 'QUEUED', 'The send worker was stopping') : send();
    const result = await destinations.enter(destination, { isLarge, run, onSlow });
    return (
      result ?? sameForAll(recipients, 'QUEUED', `Too much mail waits for ${destination.name}`)
    );
  }

  return async (shipment, onSlow) => {
    const { messageId, mailbox, attempts } = shipment;
    const legs = await router.plan(shipment);
    let running = legs.length;

    // Each leg is recorded as it ends, so a slow server delays no news of the others.
    const runs = await Promise.allSettled(
      legs.map(async (leg) => {
        const result = await travel(shipment, leg, onSlow).catch((err: unknown): Result => {
          core.log.error({ err, messageId }, 'delivery attempt failed');
          return sameForAll(
            leg.recipients,
            'QUEUED',
            'Local error; see the log of the send worker',
          );
        });
        const delayMs = retryDelay(delivery, shipment, new Date());
        const outcomes = delayMs === null ? result.outcomes.map(givenUp) : result.outcomes;
        for (const { status } of outcomes) core.metrics.sendResults.inc({ status });
        const retry = --running === 0 ? { attempts, delayMs: delayMs ?? 0 } : undefined;
        await record({ ...result, messageId, mailbox, outcomes, retry });
      }),
    );
    for (const run of runs) if (run.status === 'rejected') throw run.reason;
  };
}

function givenUp(outcome: Outcome): Outcome {
  return outcome.status === 'QUEUED' ? { ...outcome, status: 'FAILED' } : outcome;
}
