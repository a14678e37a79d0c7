import type { Transport } from '../transport.ts';
import type { BodyOf, Mailbox } from '../types.ts';

export class Mailboxes {
  readonly #api: Transport;

  constructor(api: Transport) {
    this.#api = api;
  }

  async list(): Promise<Mailbox[]> {
    return (await this.#api.json('GET /v1/mailboxes')).mailboxes;
  }

  async get(id: string): Promise<Mailbox> {
    return (await this.#api.json('GET /v1/mailboxes/{id}', { path: { id } })).mailbox;
  }

  async create(body: BodyOf<'POST /v1/mailboxes'>): Promise<Mailbox> {
    return (await this.#api.json('POST /v1/mailboxes', { body })).mailbox;
  }

  async update(id: string, body: BodyOf<'PATCH /v1/mailboxes/{id}'>): Promise<Mailbox> {
    return (await this.#api.json('PATCH /v1/mailboxes/{id}', { path: { id }, body })).mailbox;
  }

  async delete(id: string): Promise<void> {
    await this.#api.json('DELETE /v1/mailboxes/{id}', { path: { id } });
  }
}
