import type { WebhookSettings } from '@mailstead/runtime';

interface Lane {
  inFlight: number;
  /** The requests that the endpoint has earned: one more for each answer, half for a silence. */
  window: number;
  /** The database may hold due deliveries for it. */
  awake: boolean;
}

type Limits = Pick<WebhookSettings, 'concurrency' | 'endpointConcurrency'>;

/** Small, so that an endpoint that hangs from the start ties up little. */
const FIRST_WINDOW = 8;

/** Shares a worker's requests between webhooks, so that none can crowd out another. */
export class Lanes {
  readonly #limits: Limits;
  readonly #lanes = new Map<string, Lane>();

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  wake(webhookId: string): void {
    const window = Math.min(FIRST_WINDOW, this.#limits.endpointConcurrency);
    const lane = this.#lanes.get(webhookId) ?? { inFlight: 0, window, awake: true };
    lane.awake = true;
    this.#lanes.set(webhookId, lane);
  }

  /** Reserves requests for each webhook that is awake and has room, and returns how many. */
  reserve(): Map<string, number> {
    const lanes = [...this.#lanes];
    const ready = lanes.filter(([, lane]) => lane.awake && lane.inFlight < lane.window);
    const busy = lanes.reduce((sum, [, lane]) => sum + lane.inFlight, 0);
    const share = Math.floor((this.#limits.concurrency - busy) / ready.length);

    const reserved = new Map<string, number>();
    for (const [webhookId, lane] of ready) {
      // However full the worker is, an idle lane gets one.
      const room = Math.max(Math.min(share, lane.window - lane.inFlight), 1 - lane.inFlight);
      if (room <= 0) continue;
      lane.inFlight += room;
      lane.awake = false;
      reserved.set(webhookId, room);
    }
    return reserved;
  }

  /** Gives back what a claim did not use. A claim that used all of it may have left more behind. */
  settle(webhookId: string, unused: number): void {
    if (unused === 0) this.wake(webhookId);
    else this.#release(webhookId, unused);
  }

  finish(webhookId: string, answered: boolean): void {
    const lane = this.#lanes.get(webhookId);
    if (!lane) return;
    lane.window = answered
      ? Math.min(lane.window + 1, this.#limits.endpointConcurrency)
      : Math.ceil(lane.window / 2);
    this.#release(webhookId, 1);
  }

  #release(webhookId: string, count: number): void {
    const lane = this.#lanes.get(webhookId);
    if (!lane) return;
    lane.inFlight -= count;
    if (lane.inFlight === 0 && !lane.awake) this.#lanes.delete(webhookId);
  }
}
