import type { Settings } from '@mailstead/runtime';
import type { WebSocket } from 'ws';
import type { Outlet } from '../outlet.ts';

/** Protocol pings in both directions (RFC 6455 §5.5.2). */
export class Pings {
  readonly #socket: WebSocket;
  #pingedAt = performance.now();
  #awaitsPong = false;
  #isAnswering = false;
  #unanswered: Buffer | undefined;

  constructor(socket: WebSocket) {
    this.#socket = socket;
    socket.on('pong', () => (this.#awaitsPong = false));
    socket.on('ping', (data) => this.#answer(data));
  }

  /** Pings when it is time, and cuts a client that has not answered. */
  tick(now: number, outlet: Outlet, { heartbeatMs, pongTimeoutMs }: Settings['streams']): void {
    if (this.#awaitsPong) {
      // In a long replay the ping waits behind events. Taking those is as good as an answer.
      const silentMs = now - Math.max(this.#pingedAt, outlet.drainedAt);
      if (outlet.blockedAt === undefined && silentMs >= pongTimeoutMs) outlet.cut();
    } else if (now - this.#pingedAt >= heartbeatMs) {
      this.#pingedAt = now;
      this.#awaitsPong = true;
      this.#socket.ping();
    }
  }

  /** RFC 6455 §5.5.3 lets us answer only the latest, so pongs never pile up for a client that does not read. */
  #answer(data: Buffer): void {
    this.#unanswered = this.#isAnswering ? data : undefined;
    if (this.#isAnswering) return;
    this.#isAnswering = true;
    this.#socket.pong(data, false, () => {
      this.#isAnswering = false;
      if (this.#unanswered) this.#answer(this.#unanswered);
    });
  }
}
