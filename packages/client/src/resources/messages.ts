import { everyItem } from '../pages.ts';
import type { Transport } from '../transport.ts';
import type { BodyOf, Message, QueryOf, ResultOf } from '../types.ts';

type List = 'GET /v1/mailboxes/{id}/messages';
type Search = 'GET /v1/mailboxes/{id}/search';
type Reply = BodyOf<'POST /v1/mailboxes/{id}/messages/{msgId}/reply'>;
type Forward = BodyOf<'POST /v1/mailboxes/{id}/messages/{msgId}/forward'>;
type Sent = Omit<Message, 'attachments'>;

const WAIT_SLICE_SECONDS = 25;

export type WaitOptions = Omit<
  NonNullable<QueryOf<'GET /v1/mailboxes/{id}/messages/wait'>>,
  'since' | 'timeout'
> & {
  /** In seconds, of any length. Default: 25. */
  timeout?: number;
  /** Default: now. */
  since?: Date | string;
  signal?: AbortSignal;
};

export interface SendOptions {
  /** Default: a new one, which covers this call's own retries. Give one to cover a restart of your program too. */
  idempotencyKey?: string;
  signal?: AbortSignal;
}

function once({ idempotencyKey, signal }: SendOptions = {}): {
  headers: Record<string, string>;
  signal?: AbortSignal;
} {
  // Not randomUUID, which a browser offers only over HTTPS.
  return {
    headers: {
      'Idempotency-Key': idempotencyKey ?? crypto.getRandomValues(new Uint32Array(4)).join('-'),
    },
    signal,
  };
}

export class Messages {
  readonly #api: Transport;

  constructor(api: Transport) {
    this.#api = api;
  }

  /** One page, newest first. */
  list(mailboxId: string, query?: QueryOf<List>): Promise<ResultOf<List>> {
    return this.#api.json('GET /v1/mailboxes/{id}/messages', { path: { id: mailboxId }, query });
  }

  /** Every message, newest first. None is skipped or repeated while mail comes and goes. */
  all(
    mailboxId: string,
    query?: Omit<NonNullable<QueryOf<List>>, 'offset'>,
  ): AsyncGenerator<Message, void> {
    return everyItem(
      (cursor = query?.cursor) => this.list(mailboxId, { ...query, cursor }),
      (page) => page.messages,
    );
  }

  async get(mailboxId: string, msgId: string): Promise<Message> {
    return (
      await this.#api.json('GET /v1/mailboxes/{id}/messages/{msgId}', {
        path: { id: mailboxId, msgId },
      })
    ).message;
  }

  /**
   * The first matching inbound message after `since`, or null after `timeout` seconds. Take `since`
   * before you trigger the mail, so that it counts even if it arrives before this call.
   */
  async wait(
    mailboxId: string,
    { since, signal, timeout = 25, ...filter }: WaitOptions = {},
  ): Promise<Message | null> {
    const start = new Date();
    const secondsLeft = (): number =>
      Math.max(0, Math.ceil(timeout - (Date.now() - start.getTime()) / 1000));
    // In short requests, which outlive neither a proxy's patience nor a restart of the server.
    const query = {
      ...filter,
      since: typeof since === 'string' ? since : (since ?? start).toISOString(),
    };
    do {
      const { message } = await this.#api.json('GET /v1/mailboxes/{id}/messages/wait', {
        path: { id: mailboxId },
        query: { ...query, timeout: Math.min(secondsLeft(), WAIT_SLICE_SECONDS) },
        signal,
      });
      if (message) return message;
    } while (secondsLeft() > 0);
    return null;
  }

  /** One page of the messages that hold every word of `q`, newest first. */
  search(mailboxId: string, query: QueryOf<Search>): Promise<ResultOf<Search>> {
    return this.#api.json('GET /v1/mailboxes/{id}/search', { path: { id: mailboxId }, query });
  }

  async update(
    mailboxId: string,
    msgId: string,
    body: BodyOf<'PATCH /v1/mailboxes/{id}/messages/{msgId}'>,
  ): Promise<Message> {
    return (
      await this.#api.json('PATCH /v1/mailboxes/{id}/messages/{msgId}', {
        path: { id: mailboxId, msgId },
        body,
      })
    ).message;
  }

  async delete(mailboxId: string, msgId: string): Promise<void> {
    await this.#api.json('DELETE /v1/mailboxes/{id}/messages/{msgId}', {
      path: { id: mailboxId, msgId },
    });
  }

  /** The bytes of the `.eml`. */
  raw(mailboxId: string, msgId: string): Promise<Uint8Array> {
    return this.#api.bytes('GET /v1/mailboxes/{id}/messages/{msgId}/raw', {
      path: { id: mailboxId, msgId },
    });
  }

  async send(
    mailboxId: string,
    body: BodyOf<'POST /v1/mailboxes/{id}/messages'>,
    options?: SendOptions,
  ): Promise<Sent> {
    return (
      await this.#api.json('POST /v1/mailboxes/{id}/messages', {
        path: { id: mailboxId },
        body,
        ...once(options),
      })
    ).message;
  }

  async reply(mailboxId: string, msgId: string, body: Reply, options?: SendOptions): Promise<Sent> {
    const call = { path: { id: mailboxId, msgId }, body, ...once(options) };
    return (await this.#api.json('POST /v1/mailboxes/{id}/messages/{msgId}/reply', call)).message;
  }

  async replyAll(
    mailboxId: string,
    msgId: string,
    body: Reply,
    options?: SendOptions,
  ): Promise<Sent> {
    const call = { path: { id: mailboxId, msgId }, body, ...once(options) };
    return (await this.#api.json('POST /v1/mailboxes/{id}/messages/{msgId}/reply-all', call))
      .message;
  }

  async forward(
    mailboxId: string,
    msgId: string,
    body: Forward,
    options?: SendOptions,
  ): Promise<Sent> {
    const call = { path: { id: mailboxId, msgId }, body, ...once(options) };
    return (await this.#api.json('POST /v1/mailboxes/{id}/messages/{msgId}/forward', call)).message;
  }
}
