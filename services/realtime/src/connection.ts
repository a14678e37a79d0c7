import type { IncomingMessage } from 'node:http';
import type { Writable } from 'node:stream';
import type { Caller, Core } from '@mailstead/core';
import { type Channel, type EventFeeds, takeSlot } from '@mailstead/core/events';
import type { MailEvent } from '@mailstead/events';
import { type Ending, endingOf } from './endings.ts';
import { Outlet } from './outlet.ts';

export interface ConnectionContext {
  core: Core;
  feeds: EventFeeds;
}

/** What SSE and WebSocket have in common: a caller, a slot, a place in the log, and one way to end. */
export abstract class Connection {
  /** Set once the credential is accepted. */
  caller: Caller | undefined;
  readonly closed: Promise<void>;
  protected readonly core: Core;
  protected readonly outlet: Outlet;
  /** The number of the last event that was sent or passed over. Unset while the log is not followed. */
  protected position: number | undefined;
  readonly #feeds: EventFeeds;
  #following: AbortController | undefined;
  #freeSlot: (() => void) | undefined;
  #endedAt: number | undefined;

  constructor({ core, feeds }: ConnectionContext, transport: Writable) {
    this.core = core;
    this.#feeds = feeds;
    this.outlet = new Outlet(transport);
    this.closed = this.outlet.closed.then(() => this.#release());
  }

  /** Authenticates and begins. A rejection ends the connection. */
  protected abstract open(request: IncomingMessage): Promise<void>;
  /** Writes an event, if the client wants it. */
  protected abstract deliver(event: MailEvent): void;
  /** Tells the client that events after its cursor have expired. */
  protected abstract reportExpired(): void;
  protected abstract keepAlive(now: number): void;
  protected abstract sayGoodbye(ending: Ending): void;

  protected get hasEnded(): boolean {
    return this.#endedAt !== undefined;
  }

  start(request: IncomingMessage): void {
    this.open(request).catch((error: unknown) => this.fail(error));
  }

  tick(now: number): void {
    const { closeTimeoutMs, stallTimeoutMs } = this.core.settings.streams;
    const { blockedAt } = this.outlet;
    if (this.#endedAt !== undefined) {
      if (now - this.#endedAt >= closeTimeoutMs) this.outlet.cut();
    } else if (blockedAt !== undefined && now - blockedAt >= stallTimeoutMs) {
      this.core.log.info(
        { accountId: this.caller?.account.id },
        'dropped a client that stopped reading',
      );
      this.outlet.cut();
    } else {
      this.keepAlive(now);
    }
  }

  fail(error: unknown): void {
    this.end(endingOf(error, this.core.log));
  }

  end(ending: Ending): void {
    if (this.hasEnded) return;
    // The slot is free before the client hears, since it may reconnect at once.
    this.#release();
    this.sayGoodbye(ending);
  }

  protected async occupySlot(caller: Caller, channel: Channel): Promise<void> {
    this.#freeSlot = await takeSlot(this.core, caller, channel);
    if (this.hasEnded) this.#freeSlot();
    void this.closed.then(this.core.metrics.openConnection(channel));
  }

  /** Delivers the log from just past the number `after`, in place of any delivery under way. */
  protected follow(caller: Caller, after: number): void {
    if (this.hasEnded) return;
    this.#following?.abort();
    this.#following = new AbortController();
    this.position = after;
    this.#relay(caller, after, this.#following.signal).catch((error: unknown) => this.fail(error));
  }

  protected stopFollowing(): void {
    this.#following?.abort();
    this.position = undefined;
  }

  async #relay(caller: Caller, after: number, signal: AbortSignal): Promise<void> {
    const began = Date.now();
    for await (const { events, cursor, gap } of this.#feeds.follow(caller, after, signal)) {
      if (signal.aborted) return;
      if (gap) this.reportExpired();
      for (const event of events) {
        this.position = event.sequence;
        this.deliver(event);
        // The age of a replayed event says how long its client was away.
        if (event.occurredAt.getTime() >= began)
          this.core.metrics.observeLag('stream', event.occurredAt);
        await this.outlet.drained();
        if (signal.aborted) return;
      }
      this.position = cursor;
    }
  }

  #release(): void {
    if (this.hasEnded) return;
    this.#endedAt = performance.now();
    this.#following?.abort();
    this.#freeSlot?.();
  }
}
