import { isOutage, type Refusal, RefusedError } from '@mailstead/core';
import type { Logger } from '@mailstead/runtime';

/** Why the gateway refuses or ends a connection. Each protocol words it in its own way. */
export type Ending = { message: string } & (
  | Refusal
  /** Nothing is wrong: the client should connect again and resume. */
  | { kind: 'reconnect' }
  | { kind: 'flood' }
  | { kind: 'outage' }
  | { kind: 'internal' }
);

export const SHUTDOWN: Ending = { kind: 'reconnect', message: 'The server is shutting down' };

export function endingOf(error: unknown, log: Logger): Ending {
  if (error instanceof RefusedError) return { ...error.refusal, message: error.message };
  if (isOutage(error))
    return { kind: 'outage', message: 'The database is down; connect again shortly' };
  log.error({ err: error }, 'connection failed');
  return {
    kind: 'internal',
    message: 'The connection failed inside the server; its log has the cause',
  };
}
