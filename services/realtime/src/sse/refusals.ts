import type { ServerResponse } from 'node:http';
import { sendJson } from '@mailstead/runtime';
import type { Ending } from '../endings.ts';

/** Answers a request whose stream never began, with the v1 API's statuses and bodies. */
export function refuseStream(response: ServerResponse, ending: Ending): void {
  const answer = (status: number, context = {}): void =>
    sendJson(response, status, { error: ending.message, ...context });

  switch (ending.kind) {
    case 'reconnect':
      // An EventSource gives up at any error status, but tries again after a lost connection.
      return void response.destroy();
    case 'invalid':
      return answer(400);
    case 'unauthenticated':
      response.setHeader('WWW-Authenticate', 'Bearer');
      return answer(401);
    case 'forbidden':
      return answer(403);
    case 'suspended':
      return answer(403, { suspended: true, reason: ending.reason });
    case 'not-found':
      return answer(404);
    case 'rate-limited':
      response.setHeader('Retry-After', Math.ceil((ending.resetAt.getTime() - Date.now()) / 1000));
      return answer(429);
    case 'outage':
      response.setHeader('Retry-After', 1);
      return answer(503);
    default:
      return answer(500);
  }
}
