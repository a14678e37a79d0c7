import type { IncomingMessage, ServerResponse } from 'node:http';
import { type Caller, requireActive } from '@mailstead/core';
import {
  authenticateListener,
  type EventFilters,
  eventId,
  positionOf,
  requireMailboxes,
} from '@mailstead/core/events';
import { quotaHeaders } from '@mailstead/core/plans';
import type { MailEvent } from '@mailstead/events';
import { Connection, type ConnectionContext } from '../connection.ts';
import type { Ending } from '../endings.ts';
import { eventFrame, gapFrame, HEARTBEAT, positionFrame, reconnectFrame } from './frames.ts';
import { refuseStream } from './refusals.ts';
import { credentialOf, readStreamRequest, type StreamRequest } from './request.ts';

const HEADERS = {
  'Content-Type': 'text/event-stream',
  'Cache-Control': 'no-cache, no-transform',
  'X-Accel-Buffering': 'no',
};

/** One request to GET /v1/events. */
export class EventStream extends Connection {
  readonly #response: ServerResponse;
  readonly #openedAt = performance.now();
  #heartbeatAt = this.#openedAt;
  #filters: EventFilters = {};

  constructor(context: ConnectionContext, response: ServerResponse) {
    super(context, response);
    this.#response = response;
  }

  protected async open(request: IncomingMessage): Promise<void> {
    const caller = await authenticateListener(this.core, credentialOf(request));
    this.caller = caller;
    requireActive(caller.account);
    const wanted = readStreamRequest(request);
    const { mailboxId } = (this.#filters = wanted.filters);
    await requireMailboxes(this.core, caller, mailboxId ? [mailboxId] : []);
    await this.occupySlot(caller, 'SSE');
    if (this.hasEnded) return;

    this.#response.writeHead(200, HEADERS);
    const { after, firstFrame } = this.#startOf(caller, wanted);
    if (firstFrame) this.#response.write(firstFrame);
    else this.#response.flushHeaders();
    this.follow(caller, after);
  }

  #startOf(
    { account }: Caller,
    { cursor, isEventSource }: StreamRequest,
  ): { after: number; firstFrame?: string } {
    const head = Number(account.eventSequence);
    const idOf = (sequence: number): string => eventId(account.id, sequence, new Date());
    if (!cursor) return { after: head, firstFrame: positionFrame(idOf(head), isEventSource) };

    const after = positionOf(account.id, cursor, head);
    if (after === null) return { after: head, firstFrame: gapFrame('unknown_cursor', idOf(head)) };
    const earliest = head - (this.core.settings.streams.replayLimit ?? head);
    if (after >= earliest) return { after };
    return { after: earliest, firstFrame: gapFrame('replay_limit', idOf(earliest)) };
  }

  protected deliver(event: MailEvent): void {
    const { mailboxId, events = [] } = this.#filters;
    if (mailboxId && mailboxId !== event.mailbox.id) return;
    if (events.length > 0 && !events.includes(event.type)) return;
    this.#response.write(eventFrame(event));
  }

  protected reportExpired(): void {
    this.#response.write(gapFrame('expired'));
  }

  protected keepAlive(now: number): void {
    if (!this.#response.headersSent) return;
    const { lifetimeMs, heartbeatMs } = this.core.settings.streams;
    if (now - this.#openedAt >= lifetimeMs) {
      this.end({ kind: 'reconnect', message: 'The stream has lasted its time' });
    } else if (now - this.#heartbeatAt >= heartbeatMs) {
      this.#heartbeatAt = now;
      this.#response.write(HEARTBEAT);
    }
  }

  /** A stream has no way to say more than "reconnect"; the answer to that request tells the rest. */
  protected sayGoodbye(ending: Ending): void {
    const { caller, position } = this;
    if (caller && position !== undefined) {
      this.#response.end(reconnectFrame(eventId(caller.account.id, position, new Date())));
      return;
    }
    if (caller) this.#response.setHeaders(quotaHeaders(this.core, caller.account));
    refuseStream(this.#response, ending);
  }
}
