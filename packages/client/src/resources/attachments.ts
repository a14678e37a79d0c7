import type { Transport } from '../transport.ts';
import type { QueryOf, ResultOf } from '../types.ts';

type Text = 'GET /v1/attachments/{id}/text';

export class Attachments {
  readonly #api: Transport;

  constructor(api: Transport) {
    this.#api = api;
  }

  /** Put the result's `id` in the `attachments` of a send. */
  upload(content: Blob, filename: string): Promise<ResultOf<'POST /v1/attachments'>> {
    const body = new FormData();
    body.set('file', content, filename);
    return this.#api.json('POST /v1/attachments', { body });
  }

  /** With a `url` for the bytes, which needs no key. */
  get(id: string): Promise<ResultOf<'GET /v1/attachments/{id}'>> {
    return this.#api.json('GET /v1/attachments/{id}', { path: { id } });
  }

  async download(id: string): Promise<Uint8Array> {
    const { url } = await this.get(id);
    // By our own base URL, since the server's public one may not be reachable from here.
    return this.#api.bytes('GET /v1/files/{token}', {
      path: { token: url.slice(url.lastIndexOf('/') + 1) },
    });
  }

  /** The text of a PDF, DOCX, CSV, HTML or plain text file. */
  text(id: string, query?: QueryOf<Text>): Promise<ResultOf<Text>> {
    return this.#api.json('GET /v1/attachments/{id}/text', { path: { id }, query });
  }

  async delete(id: string): Promise<void> {
    await this.#api.json('DELETE /v1/attachments/{id}', { path: { id } });
  }
}
