import { isDatabaseOutage } from '@mailstead/db';
import { UnavailableError } from '@mailstead/runtime';

export type Resource =
  | 'account'
  | 'API key'
  | 'attachment'
  | 'contact rule'
  | 'delivery'
  | 'domain'
  | 'mailbox'
  | 'message'
  | 'suppression'
  | 'thread'
  | 'webhook';

/** Why a request was refused, with what a dialect needs to word it. */
export type Refusal =
  | { kind: 'invalid'; field?: string }
  | { kind: 'unauthenticated' }
  | { kind: 'forbidden' }
  | { kind: 'suspended'; reason: string | null }
  /** Most dialects answer the three causes alike. */
  | { kind: 'not-found'; resource: Resource; cause: 'missing' | 'foreign' | 'out-of-scope' }
  | { kind: 'conflict'; existingId?: string }
  | { kind: 'plan-limit' }
  | { kind: 'storage-full'; limitBytes: number }
  | { kind: 'too-large' }
  /** `isQuota` marks a limit that a larger plan lifts. */
  | { kind: 'rate-limited'; limit: number; resetAt: Date; isQuota: boolean }
  | { kind: 'withheld'; resource: 'message' | 'attachment'; id: string; resetAt: Date }
  | { kind: 'suppressed'; address: string }
  | { kind: 'blocked'; address: string; ruleId: string | null }
  | { kind: 'unprocessable' }
  | { kind: 'not-configured' };

/** A rule said no. The message is for the caller: the cause, and what to do. */
export class RefusedError extends Error {
  override readonly name = 'RefusedError';
  readonly refusal: Refusal;

  constructor(refusal: Refusal, message: string) {
    super(message);
    this.refusal = refusal;
  }
}

export function invalid(message: string, field?: string): RefusedError {
  return new RefusedError({ kind: 'invalid', field }, message);
}

export function notFound(
  resource: Resource,
  cause: 'missing' | 'foreign' | 'out-of-scope' = 'missing',
): RefusedError {
  return new RefusedError({ kind: 'not-found', resource, cause }, `No such ${resource}`);
}

/** True when a store was down, so that the same request may succeed later. */
export function isOutage(error: unknown): boolean {
  if (error instanceof RefusedError) return false;
  return error instanceof UnavailableError || isDatabaseOutage(error);
}
