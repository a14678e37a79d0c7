import { type EventOptions, followEvents } from './events.ts';
import { Mailboxes } from './resources/mailboxes.ts';
import { Messages } from './resources/messages.ts';
import { Threads } from './resources/threads.ts';
import { type CallOptions, type ClientOptions, Transport } from './transport.ts';
import type { Endpoint, MailEvent, ResultOf } from './types.ts';

export class Mailstead {
  readonly mailboxes: Mailboxes;
  readonly messages: Messages;
  readonly threads: Threads;
  readonly #api: Transport;

  constructor(options: ClientOptions = {}) {
    this.#api = new Transport(options);
    this.mailboxes = new Mailboxes(this.#api);
    this.messages = new Messages(this.#api);
    this.threads = new Threads(this.#api);
  }

  /** Live events. It reconnects and resumes by itself, and yields each event once. */
  events(options: EventOptions = {}): AsyncGenerator<MailEvent, void> {
    return followEvents(this.#api, options);
  }

  /** Any route of the v1 API, fully typed: `call('GET /v1/domains/{id}', { path: { id } })`. */
  call<E extends Endpoint>(endpoint: E, options?: CallOptions<E>): Promise<ResultOf<E>> {
    return this.#api.json(endpoint, options);
  }
}
