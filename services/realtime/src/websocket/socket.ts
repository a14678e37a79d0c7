import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { type Caller, invalid, RefusedError, requireActive } from '@mailstead/core';
import {
  authenticateListener,
  positionOf,
  readHeads,
  requireMailboxes,
} from '@mailstead/core/events';
import { eventType, type MailEvent, renderInboxEvent } from '@mailstead/events';
import { bearerToken } from '@mailstead/runtime';
import type { WebSocket } from 'ws';
import { Connection, type ConnectionContext } from '../connection.ts';
import type { Ending } from '../endings.ts';
import { queryOf } from '../query.ts';
import { renderOnce } from '../render-once.ts';
import { closeCode } from './close-codes.ts';
import { type ControlMessage, readClientMessage, type Subscribe } from './messages.ts';
import { Pings } from './pings.ts';
import { Subscription } from './subscription.ts';

const eventMessage = renderOnce(renderInboxEvent);
const KNOWN_TYPES = new Set<string>(eventType.options);
const UNKNOWN_TYPE = `event_types: must be among ${eventType.options.join(', ')}`;

/** One connection to /v1/ws. */
export class EventSocket extends Connection {
  readonly #socket: WebSocket;
  readonly #pings: Pings;
  readonly #subscription = new Subscription();
  /** Messages are handled one at a time, and the first waits for authentication. */
  #turn: Promise<unknown> = Promise.resolve();
  #window = { endsAt: 0, messages: 0 };
  /** Events up to `head` are replayed ones, of which `left` more may be sent. */
  #replay = { head: 0, left: 0 };

  constructor(context: ConnectionContext, socket: WebSocket, transport: Duplex) {
    super(context, transport);
    this.#socket = socket;
    this.#pings = new Pings(socket);
    // With the default binaryType, every message is one Buffer.
    socket.on('message', (data: Buffer) => this.#receive(data));
    // A frame broke the protocol or the size limit. ws has closed with the fitting code already.
    socket.on('error', ({ message }) => this.end({ kind: 'invalid', message }));
  }

  protected open(request: IncomingMessage): Promise<void> {
    const admitted = this.#admit(
      bearerToken(request) ?? queryOf(request).get('token') ?? undefined,
    );
    this.#turn = admitted.catch(() => undefined);
    return admitted;
  }

  async #admit(credential: string | undefined): Promise<void> {
    const caller = await authenticateListener(this.core, credential);
    requireActive(caller.account);
    await this.occupySlot(caller, 'WebSocket');
    this.caller = caller;
  }

  #receive(data: Buffer): void {
    if (this.hasEnded) return;
    const { maxMessages, messageWindowMs } = this.core.settings.streams;
    const now = performance.now();
    if (now >= this.#window.endsAt) this.#window = { endsAt: now + messageWindowMs, messages: 0 };
    const isOver = ++this.#window.messages > maxMessages;
    if (!isOver) {
      this.#turn = this.#turn.then(() => this.#handle(data)).catch((error) => this.#refuse(error));
      return;
    }
    // The messages within the limit are answered first, and no more are read meanwhile.
    const message = `A connection may send ${maxMessages} messages in ${messageWindowMs / 1000} s; reconnect and send fewer`;
    this.#socket.pause();
    this.#turn = this.#turn.then(() => this.end({ kind: 'flood', message }));
  }

  async #handle(data: Buffer): Promise<void> {
    const { caller } = this;
    await this.outlet.drained();
    if (!caller || this.hasEnded) return;
    const message = readClientMessage(data.toString());
    if (message.type === 'ping') this.#send({ type: 'pong' });
    else if (message.type === 'subscribe') await this.#subscribe(caller, message);
    else if (message.type === 'unsubscribe') await this.#unsubscribe(caller, message.inbox_ids);
  }

  /** Clients never repeat a subscribe, so one that fails through no fault of theirs ends the connection. */
  #refuse(error: unknown): void {
    if (error instanceof RefusedError) this.#sendError(error.message);
    else this.fail(error);
  }

  async #subscribe(caller: Caller, request: Subscribe): Promise<void> {
    const { inbox_ids: inboxIds, event_types: asked, last_event_id: cursor } = request;
    const types = asked.filter((type) => KNOWN_TYPES.has(type));
    if (asked.length > 0 && types.length === 0) throw invalid(UNKNOWN_TYPE);
    await requireMailboxes(this.core, caller, inboxIds);
    const accountId = caller.account.id;
    const head = (await readHeads(this.core, [accountId])).get(accountId) ?? 0;

    this.#subscription.add(inboxIds, types);
    this.#send({ type: 'subscribed', ...this.#subscription.filters });
    if (types.length < asked.length) this.#sendError(`${UNKNOWN_TYPE}; the others are ignored`);
    const resumeAt = cursor ? positionOf(accountId, cursor, head) : undefined;
    if (resumeAt === null)
      this.#sendError('last_event_id is not an event of this account; subscribed without a replay');

    const after = resumeAt ?? head;
    if (this.position !== undefined && (after >= this.position || after === head)) return;
    this.#replay = { head, left: this.core.settings.streams.replayLimit ?? Infinity };
    this.follow(caller, after);
  }

  async #unsubscribe(caller: Caller, inboxIds: string[]): Promise<void> {
    // One that was checked when it was named may be deleted by now.
    const named = new Set(this.#subscription.filters.inbox_ids);
    await requireMailboxes(
      this.core,
      caller,
      inboxIds.filter((id) => !named.has(id)),
    );
    this.#subscription.drop(inboxIds);
    if (this.#subscription.isEmpty) this.stopFollowing();
    this.#send({ type: 'unsubscribed', inbox_ids: inboxIds });
  }

  protected deliver(event: MailEvent): void {
    if (!this.caller || !this.#subscription.matches(event.mailbox.id, event.type)) return;
    const { publicUrl, streams } = this.core.settings;
    if (event.sequence <= this.#replay.head && this.#replay.left-- <= 0) {
      this.#sendError(
        `A replay ends after ${streams.replayLimit} events; GET /v1/events/log has the rest`,
      );
      this.follow(this.caller, this.#replay.head);
    } else {
      this.#socket.send(eventMessage(event, { attempt: 1, publicUrl }), { binary: false });
    }
  }

  protected reportExpired(): void {
    this.#sendError('Some events after last_event_id have expired; those that are kept follow');
  }

  protected keepAlive(now: number): void {
    this.#pings.tick(now, this.outlet, this.core.settings.streams);
  }

  protected sayGoodbye(ending: Ending): void {
    if (ending.kind !== 'reconnect') this.#sendError(ending.message);
    this.#socket.close(closeCode(ending));
    this.#socket.resume();
  }

  #sendError(message: string): void {
    this.#send({ type: 'error', message });
  }

  #send(message: ControlMessage): void {
    this.#socket.send(JSON.stringify(message));
  }
}
