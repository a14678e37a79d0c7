import { setImmediate } from 'node:timers/promises';
import type { Core } from '@mailstead/core';
import { type Attempt, claimAttempts, renewLeases } from '@mailstead/core/webhooks';
import { repeat } from '@mailstead/runtime';
import type { Courier } from './courier.ts';
import { Lanes } from './lanes.ts';

/** Claims due deliveries as their lanes have room, one query for all of them, and holds their leases. */
export class Scheduler {
  readonly #core: Core;
  readonly #courier: Courier;
  readonly #lanes: Lanes;
  readonly #inFlight = new Map<Attempt, Promise<void>>();
  readonly #stopRenewing: () => Promise<void>;
  #claiming: Promise<void> | undefined;
  #stopped = false;

  constructor(core: Core, courier: Courier) {
    const { webhooks } = core.settings;
    this.#core = core;
    this.#courier = courier;
    this.#lanes = new Lanes(webhooks);
    this.#stopRenewing = repeat(core.log, 'renew webhook leases', webhooks.leaseMs / 4, () =>
      renewLeases(core, [...this.#inFlight.keys()]),
    );
  }

  /** The webhook may have deliveries due. */
  wake(webhookId: string): void {
    this.#lanes.wake(webhookId);
    this.#claiming ??= this.#claimWhileRoom();
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    await this.#claiming;
    await Promise.all(this.#inFlight.values());
    await this.#stopRenewing();
  }

  async #claimWhileRoom(): Promise<void> {
    for (;;) {
      // Attempts end in groups, and the room of a whole group is worth one claim.
      await setImmediate();
      const room = this.#lanes.reserve();
      if (this.#stopped || room.size === 0) break;
      await this.#claim(room);
    }
    this.#claiming = undefined;
  }

  async #claim(room: Map<string, number>): Promise<void> {
    const attempts = await claimAttempts(this.#core, room).catch((err: unknown) => {
      this.#core.log.warn(
        { err },
        'could not claim webhook deliveries; the sweeper will find them',
      );
      return [];
    });
    for (const attempt of attempts) {
      const { id } = attempt.endpoint;
      room.set(id, (room.get(id) ?? 0) - 1);
      this.#inFlight.set(attempt, this.#run(attempt));
    }
    for (const [webhookId, unused] of room) this.#lanes.settle(webhookId, unused);
  }

  async #run(attempt: Attempt): Promise<void> {
    const { deliveryId, endpoint } = attempt;
    const answered = await this.#courier.deliver(attempt).catch((err: unknown) => {
      this.#core.log.error({ err, deliveryId }, 'webhook attempt broke off; it will be repeated');
      return false;
    });
    this.#inFlight.delete(attempt);
    this.#lanes.finish(endpoint.id, answered);
    this.#claiming ??= this.#claimWhileRoom();
  }
}
