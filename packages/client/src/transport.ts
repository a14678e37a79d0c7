import * as errors from './errors.ts';
import type { BodyOf, Endpoint, PathOf, QueryOf, ResultOf } from './types.ts';

export interface ClientOptions {
  /** The server's origin. Default: `MAILSTEAD_URL`, or else `http://127.0.0.1:8025`. */
  url?: string;
  /** Default: `MAILSTEAD_API_KEY`. */
  apiKey?: string;
  /** The origin of the event stream, where no proxy joins it to the API's. */
  streamUrl?: string;
  /** How often a read or a send is repeated after a lost connection or a 502, 503 or 504. Default: 3. */
  retries?: number;
  /** For each attempt. Default: 60,000. */
  timeoutMs?: number;
  fetch?: typeof fetch;
}

export interface CallOptions<E> {
  path?: PathOf<E>;
  query?: QueryOf<E>;
  body?: BodyOf<E> | FormData;
  headers?: Record<string, string>;
  signal?: AbortSignal;
  timeoutMs?: number;
}

const ERRORS: Record<number, typeof errors.ApiError> = {
  400: errors.InvalidRequestError,
  401: errors.AuthenticationError,
  402: errors.InboundLimitError,
  403: errors.PermissionError,
  404: errors.NotFoundError,
  409: errors.ConflictError,
  413: errors.InvalidRequestError,
  422: errors.InvalidRequestError,
  429: errors.RateLimitError,
};

const environment = (name: string): string | undefined =>
  (typeof process === 'undefined' ? undefined : process.env[name]) || undefined;

export class Transport {
  readonly url: string;
  readonly streamUrl: string;
  readonly #options: ClientOptions;

  constructor(options: ClientOptions) {
    const origin = (url: string): string => url.replace(/(\/v1)?\/*$/, '');
    this.url = origin(options.url ?? environment('MAILSTEAD_URL') ?? 'http://127.0.0.1:8025');
    this.streamUrl = origin(options.streamUrl ?? this.url);
    this.#options = { ...options, apiKey: options.apiKey ?? environment('MAILSTEAD_API_KEY') };
  }

  get hasKey(): boolean {
    return Boolean(this.#options.apiKey);
  }

  async json<E extends Endpoint>(endpoint: E, options: CallOptions<E> = {}): Promise<ResultOf<E>> {
    return trustJson(new TextDecoder().decode(await this.bytes(endpoint, options)));
  }

  async bytes<E extends Endpoint>(endpoint: E, options: CallOptions<E> = {}): Promise<Uint8Array> {
    const { path, query, body, signal, timeoutMs = this.#options.timeoutMs ?? 60_000 } = options;
    const [method = '', template = ''] = endpoint.split(' ');
    const segments = new Map<string, unknown>(Object.entries(path ?? {}));
    const url =
      this.url +
      template.replace(/\{(\w+)\}/g, (_, name: string) =>
        encodeURIComponent(String(segments.get(name))),
      ) +
      queryString(query ?? {});
    const isForm = body instanceof FormData;
    const headers = {
      ...(body && !isForm && { 'Content-Type': 'application/json' }),
      ...options.headers,
    };
    // Any other write might be done twice.
    const retries =
      method === 'GET' || 'Idempotency-Key' in headers ? (this.#options.retries ?? 3) : 0;

    for (let attempt = 0; ; attempt++) {
      try {
        const limit = AbortSignal.any([
          AbortSignal.timeout(timeoutMs),
          ...(signal ? [signal] : []),
        ]);
        const response = await this.open(url, {
          method,
          headers,
          body: isForm ? body : JSON.stringify(body),
          signal: limit,
        });
        return new Uint8Array(await response.arrayBuffer());
      } catch (error) {
        signal?.throwIfAborted();
        if (!isPassing(error)) throw error;
        if (attempt >= retries)
          throw error instanceof errors.ApiError ? error : unreachable(this.url, error);
        await backOff(attempt, signal);
      }
    }
  }

  /** Resolves once the headers of a success are in. */
  async open(
    url: string,
    init: RequestInit & { headers: Record<string, string> },
  ): Promise<Response> {
    const { apiKey, fetch: send = fetch } = this.#options;
    const response = await send(url, {
      ...init,
      headers: { ...(apiKey && { Authorization: `Bearer ${apiKey}` }), ...init.headers },
    });
    if (response.ok) return response;
    const body: unknown = await response.json().catch(() => null);
    throw new (ERRORS[response.status] ?? errors.ApiError)(
      response,
      typeof body === 'object' ? { ...body } : {},
    );
  }
}

/** The server's answers are tested against the schemas that these types come from. */
export function trustJson<T>(text: string): T {
  // eslint-disable-next-line @typescript-eslint/no-unsafe-return
  return JSON.parse(text);
}

export function queryString(query: object): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== null);
  return given.length === 0
    ? ''
    : `?${new URLSearchParams(given.map(([name, value]): [string, string] => [name, String(value)])).toString()}`;
}

/** Whether the same request may succeed later. */
export function isPassing(error: unknown): boolean {
  return !(error instanceof errors.ApiError) || [502, 503, 504].includes(error.status);
}

export function unreachable(url: string, cause: unknown): errors.ConnectionError {
  return new errors.ConnectionError(`No answer from Mailstead at ${url}`, { cause });
}

/** From a quarter of a second up to 15, with jitter. Ends early when `signal` aborts. */
export function backOff(attempt: number, signal?: AbortSignal): Promise<void> {
  const ms = Math.min(250 * 2 ** attempt, 15_000) * (0.75 + Math.random() / 2);
  return new Promise((resolve) => {
    const done = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', done);
      resolve();
    };
    const timer = setTimeout(done, ms);
    signal?.addEventListener('abort', done);
  });
}
