import { everyItem } from '../pages.ts';
import type { Transport } from '../transport.ts';
import type { Message, QueryOf, ResultOf, Thread } from '../types.ts';

type List = 'GET /v1/mailboxes/{id}/threads';

export class Threads {
  readonly #api: Transport;

  constructor(api: Transport) {
    this.#api = api;
  }

  /** One page, the latest activity first. */
  list(mailboxId: string, query?: QueryOf<List>): Promise<ResultOf<List>> {
    return this.#api.json('GET /v1/mailboxes/{id}/threads', { path: { id: mailboxId }, query });
  }

  all(mailboxId: string, query?: QueryOf<List>): AsyncGenerator<Thread, void> {
    return everyItem(
      (cursor = query?.cursor) => this.list(mailboxId, { ...query, cursor }),
      (page) => page.threads,
    );
  }

  async get(mailboxId: string, threadId: string): Promise<Thread & { messages: Message[] }> {
    return (
      await this.#api.json('GET /v1/mailboxes/{id}/threads/{threadId}', {
        path: { id: mailboxId, threadId },
      })
    ).thread;
  }
}
