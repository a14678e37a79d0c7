import type { IncomingMessage } from 'node:http';
import type { Core } from '@mailstead/core';
import { EventFeeds, recheckCallers } from '@mailstead/core/events';
import { repeat } from '@mailstead/runtime';
import type { Connection, ConnectionContext } from './connection.ts';
import { SHUTDOWN } from './endings.ts';

/** This process's connections. They share one timer and one access check, so an idle one costs little. */
export class Gateway implements ConnectionContext {
  readonly core: Core;
  readonly feeds: EventFeeds;
  readonly #connections = new Set<Connection>();
  readonly #clock: NodeJS.Timeout;
  readonly #stopChecking: () => Promise<void>;
  #stopping = false;

  constructor(core: Core) {
    this.core = core;
    this.feeds = new EventFeeds(core);
    const { heartbeatMs, lifetimeMs, pongTimeoutMs, stallTimeoutMs, closeTimeoutMs, logCheckMs } =
      core.settings.streams;
    const shortest = Math.min(
      heartbeatMs,
      lifetimeMs,
      pongTimeoutMs,
      stallTimeoutMs,
      closeTimeoutMs,
    );
    this.#clock = setInterval(() => this.#tick(), shortest / 4);
    this.#stopChecking = repeat(core.log, 'check stream keys', logCheckMs, () =>
      this.#checkAccess(),
    );
  }

  accept(connection: Connection, request: IncomingMessage): void {
    this.#connections.add(connection);
    void connection.closed.then(() => this.#connections.delete(connection));
    if (this.#stopping) connection.end(SHUTDOWN);
    else connection.start(request);
  }

  async stop(): Promise<void> {
    this.#stopping = true;
    const connections = [...this.#connections];
    for (const connection of connections) connection.end(SHUTDOWN);
    await Promise.all(connections.map(({ closed }) => closed));
    // It keeps no process alive, and still cuts whoever connects while other services stop.
    this.#clock.unref();
    await Promise.all([this.#stopChecking(), this.feeds.close()]);
  }

  #tick(): void {
    const now = performance.now();
    for (const connection of this.#connections) connection.tick(now);
  }

  async #checkAccess(): Promise<void> {
    const admitted = [...this.#connections].filter(({ caller }) => caller);
    if (admitted.length === 0) return;
    const requireAccess = await recheckCallers(
      this.core,
      admitted.flatMap(({ caller }) => caller ?? []),
    );
    for (const connection of admitted) {
      try {
        if (connection.caller) requireAccess(connection.caller);
      } catch (error) {
        connection.fail(error);
      }
    }
  }
}
