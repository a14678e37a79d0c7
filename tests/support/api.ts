import { checkConformance } from './conformance.ts';

export interface Reply {
  status: number;
  headers: Headers;
  /** Parsed when it is JSON, and otherwise the bytes. */
  body: any;
}

export type Api = ReturnType<typeof apiClient>;

/**
 * Calls the API as a plain HTTP client would. A string, Buffer or FormData body goes as it is.
 * Every JSON answer is checked against the OpenAPI document.
 */
export function apiClient(url: string, key?: string) {
  async function call(
    method: string,
    path: string,
    body?: unknown,
    headers: Record<string, string> = {},
  ): Promise<Reply> {
    const isForm = body instanceof FormData;
    const isReady =
      isForm || body === undefined || typeof body === 'string' || Buffer.isBuffer(body);
    const response = await fetch(new URL(path, url), {
      method,
      redirect: 'manual',
      headers: {
        ...(key && { Authorization: `Bearer ${key}` }),
        ...(body !== undefined && !isForm && { 'Content-Type': 'application/json' }),
        ...headers,
      },
      body: isReady ? (body as BodyInit) : JSON.stringify(body),
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson =
      response.headers.get('content-type')?.startsWith('application/json') &&
      !response.headers.has('content-disposition');
    const answer = isJson ? JSON.parse(String(bytes)) : bytes;
    if (isJson) await checkConformance(new URL(path, url), method, response.status, answer);
    return { status: response.status, headers: response.headers, body: answer };
  }
  type Headers = Record<string, string>;
  return {
    key,
    call,
    get: (path: string, headers?: Headers) => call('GET', path, undefined, headers),
    post: (path: string, body?: unknown, headers?: Headers) => call('POST', path, body, headers),
    patch: (path: string, body?: unknown, headers?: Headers) => call('PATCH', path, body, headers),
    delete: (path: string, body?: unknown, headers?: Headers) =>
      call('DELETE', path, body, headers),
    /** The same server under another key, or none. */
    as: (other?: string) => apiClient(url, other),
  };
}
