import { errorMessage, StartupError } from '@mailstead/runtime';
import type { z } from 'zod';
import { findServer } from '../find-server.ts';

const TIMEOUT_MS = 30_000;

export interface AdminRequest<T> {
  method: 'GET' | 'POST' | 'PATCH';
  /** Below `/v1/admin`. */
  path: string;
  query?: Record<string, string | undefined>;
  body?: object;
  answer: z.ZodType<T>;
}

export type AdminApi = <T>(request: AdminRequest<T>) => Promise<T>;

export async function connect(givenUrl: string | undefined): Promise<AdminApi> {
  const { url, key } = await findServer('admin-key', givenUrl);
  return (request) => call(url, key, request);
}

async function call<T>(url: string, key: string, request: AdminRequest<T>): Promise<T> {
  const target = new URL(`${url}/v1/admin${request.path}`);
  for (const [name, value] of Object.entries(request.query ?? {})) {
    if (value !== undefined) target.searchParams.set(name, value);
  }
  const response = await fetch(target, {
    method: request.method,
    headers: { Authorization: `Bearer ${key}`, 'Content-Type': 'application/json' },
    body: request.body && JSON.stringify(request.body),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch((error: unknown) => {
    const cause = errorMessage(error instanceof Error ? (error.cause ?? error) : error);
    throw new StartupError(`cannot reach ${url} (${cause}): start Mailstead, or give --url`);
  });

  const json: unknown = await response.json().catch(() => null);
  if (!response.ok && typeof json === 'object' && json !== null && 'error' in json) {
    throw new StartupError(String(json.error));
  }
  const answer = request.answer.safeParse(json);
  if (answer.success) return answer.data;
  throw new StartupError(`${url} did not answer as Mailstead does (HTTP ${response.status})`);
}
