import { errorMessage, loadSettings, reachableHost, StartupError } from '@mailstead/runtime';
import type { z } from 'zod';
import { readInstance, readStoredSecret } from '../data-folder/index.ts';
import { printable } from './output.ts';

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

/** Finds the local server and its admin key. A server that `--url` names never gets that key. */
export async function connect(givenUrl: string | undefined): Promise<AdminApi> {
  const { dataDir, adminKey, host, httpPort } = loadSettings(process.env);
  const localUrl =
    (await readInstance(dataDir))?.url ?? `http://${reachableHost(host)}:${httpPort}`;
  const url = (givenUrl ?? localUrl).replace(/\/+$/, '');
  if (!/^https?:\/\//.test(url) || !URL.canParse(url)) {
    throw new StartupError('--url must start with http:// or https://');
  }
  const key = adminKey ?? (url === localUrl ? await readStoredSecret(dataDir, 'admin-key') : null);
  if (key) return (request) => call(url, key, request);
  throw new StartupError(
    url === localUrl
      ? `there is no admin key in ${dataDir}: set MAILSTEAD_ADMIN_KEY or MAILSTEAD_DATA_DIR`
      : `set MAILSTEAD_ADMIN_KEY to the admin key of ${url}`,
  );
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
    throw new StartupError(printable(String(json.error)));
  }
  const answer = request.answer.safeParse(json);
  if (answer.success) return answer.data;
  throw new StartupError(`${url} did not answer as Mailstead does (HTTP ${response.status})`);
}
