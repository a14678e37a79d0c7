import type { Writable } from 'node:stream';

/** The writing end of a connection. It lets a writer keep to the client's pace. */
export class Outlet {
  readonly closed: Promise<void>;
  /** When the client last fell behind, if it has taken nothing since. */
  blockedAt: number | undefined;
  /** When the client last caught up, which only a live one does. */
  drainedAt = 0;
  readonly #transport: Writable;
  #draining: Promise<void> | undefined;

  constructor(transport: Writable) {
    this.#transport = transport;
    this.closed = new Promise((resolve) => transport.once('close', resolve));
  }

  /** Await it after each write: the buffer then never holds much more than one event. */
  drained(): Promise<void> | undefined {
    const transport = this.#transport;
    if (!transport.writableNeedDrain || transport.destroyed) return undefined;
    this.blockedAt ??= performance.now();
    this.#draining ??= new Promise((resolve) => {
      const done = (): void => {
        transport.off('drain', done).off('close', done);
        this.blockedAt = this.#draining = undefined;
        this.drainedAt = performance.now();
        resolve();
      };
      transport.on('drain', done).on('close', done);
    });
    return this.#draining;
  }

  cut(): void {
    this.#transport.destroy();
  }
}
