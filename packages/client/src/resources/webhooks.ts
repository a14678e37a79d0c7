import type { Transport } from '../transport.ts';
import type { BodyOf, ResultOf, Webhook } from '../types.ts';

export class Webhooks {
  readonly #api: Transport;

  constructor(api: Transport) {
    this.#api = api;
  }

  async list(): Promise<Webhook[]> {
    return (await this.#api.json('GET /v1/webhooks')).webhooks;
  }

  /** Keep the result's `secret`: it is given only here. */
  async create(
    body: BodyOf<'POST /v1/webhooks'>,
  ): Promise<ResultOf<'POST /v1/webhooks'>['webhook']> {
    return (await this.#api.json('POST /v1/webhooks', { body })).webhook;
  }

  async update(id: string, body: BodyOf<'PATCH /v1/webhooks/{id}'>): Promise<Webhook> {
    return (await this.#api.json('PATCH /v1/webhooks/{id}', { path: { id }, body })).webhook;
  }

  async delete(id: string): Promise<void> {
    await this.#api.json('DELETE /v1/webhooks/{id}', { path: { id } });
  }
}
