import { isOutage, type Refusal, RefusedError } from '@mailstead/core';
import type { Logger } from '@mailstead/runtime';

/** Everything that a dialect has to word: the rules' refusals, and what goes wrong around them. */
export type Failure = { message: string } & (
  | Refusal
  /** The request does not fit its schema. */
  | { kind: 'malformed'; part: RequestPart; field: string }
  | { kind: 'no-route' }
  | { kind: 'outage' }
  | { kind: 'internal' }
);

export type RequestPart = 'path' | 'query' | 'body';

export class MalformedError extends Error {
  override readonly name = 'MalformedError';
  readonly part: RequestPart;
  readonly field: string;

  constructor(part: RequestPart, field: string, problem: string) {
    super(`${field}: ${problem}`);
    this.part = part;
    this.field = field;
  }
}

export function failureOf(error: unknown, log: Logger): Failure {
  if (error instanceof RefusedError) return { ...error.refusal, message: error.message };
  if (error instanceof MalformedError)
    return { kind: 'malformed', part: error.part, field: error.field, message: error.message };
  if (error instanceof URIError)
    return { kind: 'invalid', message: 'The path has a broken percent escape' };
  if (isOutage(error)) {
    log.warn({ err: error }, 'a store is down');
    return { kind: 'outage', message: 'A store is down; try again shortly' };
  }
  log.error({ err: error }, 'request failed');
  return {
    kind: 'internal',
    message: 'The request failed inside the server; its log has the cause',
  };
}

export function secondsUntil(time: Date): number {
  return Math.max(1, Math.ceil((time.getTime() - Date.now()) / 1000));
}
