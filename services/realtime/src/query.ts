import type { IncomingMessage } from 'node:http';
import { pathOf } from '@mailstead/runtime';

export function queryOf(request: IncomingMessage): URLSearchParams {
  return new URLSearchParams(request.url?.slice(pathOf(request).length));
}
