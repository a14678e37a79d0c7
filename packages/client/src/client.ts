import { type EventOptions, followEvents } from './events.ts';
import { Attachments } from './resources/attachments.ts';
import { Mailboxes } from './resources/mailboxes.ts';
import { Messages } from './resources/messages.ts';
import { Threads } from './resources/threads.ts';
import { Webhooks } from './resources/webhooks.ts';
import { type CallOptions, type ClientOptions, Transport } from './transport.ts';
import type { Endpoint, MailEvent, ResultOf } from './types.ts';

export class Mailstead {
  readonly mailboxes: Mailboxes;
  readonly messages: Messages;
  readonly threads: Threads;
  readonly attachments: Attachments;
  readonly webhooks: Webhooks;
  readonly #api: Transport;

  constructor(options: ClientOptions = {}) {
    this.#api = new Transport(options);
    this.mailboxes = new Mailboxes(this.#api);
    this.messages = new Messages(this.#api);
    this.threads = new Threads(this.#api);
    this.attachments = new Attachments(this.#api);
    this.webhooks = new Webhooks(this.#api);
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
