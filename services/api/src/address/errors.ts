import type { Core } from '@mailstead/core';
import { upgradeAdvice } from '@mailstead/core/plans';
import type { Response } from 'express';
import { z } from 'zod';
import { type Failure, secondsUntil } from '../routing/failure.ts';
import { IDENTITIES } from './paths.ts';

export const errorShape = z
  .object({
    detail: z.union([z.string(), z.looseObject({ message: z.string(), error: z.string() })]),
  })
  .meta({ id: 'AddressError' });

interface Answer {
  status: number;
  /** Makes `detail` an object, which the SDKs turn into a typed error. */
  typed?: { error: string; [member: string]: unknown };
  headers?: Record<string, string | number>;
}

export function sendFailure(core: Core, failure: Failure, response: Response): void {
  const { status, typed, headers = {} } = answerTo(core, failure, response.req.path);
  const message = messageOf(failure);
  response
    .status(status)
    .set(headers)
    .json({ detail: typed ? { ...typed, message } : message });
}

function messageOf(failure: Failure): string {
  const isOutOfReach = failure.kind === 'not-found' && statusOfMissing(failure) === 403;
  return isOutOfReach ? 'This API key has no access to that mailbox' : failure.message;
}

/** An address is public, so a 403 gives nothing away. Another account's id is simply unknown. */
function statusOfMissing({ resource, cause }: Failure & { kind: 'not-found' }): number {
  return resource === 'mailbox' && cause !== 'missing' ? 403 : 404;
}

function answerTo(core: Core, failure: Failure, path: string): Answer {
  switch (failure.kind) {
    case 'invalid':
    case 'suppressed':
    case 'too-large':
      return { status: 400 };
    case 'unauthenticated':
      return { status: 401, headers: { 'WWW-Authenticate': 'Bearer' } };
    case 'storage-full':
      return {
        status: 402,
        typed: {
          error: 'storage_limit_exceeded',
          upgrade_url: upgradeAdvice(core).browserUrl,
          limit_bytes: failure.limitBytes,
        },
      };
    case 'withheld':
      return {
        status: 402,
        typed: {
          error: 'inbound_limit_exceeded',
          upgrade_url: upgradeAdvice(core).browserUrl,
          reset_at: failure.resetAt,
        },
      };
    case 'forbidden':
    case 'suspended':
    case 'plan-limit':
      return { status: 403 };
    case 'blocked':
      return {
        status: 403,
        typed: {
          error: 'recipient_blocked',
          address: failure.address,
          reason: failure.message,
          matched_rule_id: failure.ruleId,
        },
      };
    case 'not-found':
      return { status: statusOfMissing(failure) };
    case 'no-route':
      return { status: 404 };
    case 'conflict':
      return { status: 409, typed: conflictAt(path, failure.existingId) };
    case 'malformed':
    case 'unprocessable':
      return { status: 422 };
    case 'rate-limited':
      return {
        status: 429,
        headers: {
          'Retry-After': secondsUntil(failure.resetAt),
          'X-RateLimit-Limit': failure.limit,
          'X-RateLimit-Remaining': 0,
          'X-RateLimit-Reset': Math.ceil(failure.resetAt.getTime() / 1000),
        },
      };
    case 'internal':
      return { status: 500 };
    case 'not-configured':
      return { status: 503 };
    case 'outage':
      // Clients know 502 as "the original could not be read".
      return { status: path.endsWith('/forward') ? 502 : 503, headers: { 'Retry-After': 1 } };
  }
}

function conflictAt(path: string, existingId: string | undefined): Answer['typed'] {
  if (/contact-rules\/?$/.test(path))
    return { error: 'rule_already_exists', existing_rule_id: existingId };
  if (path.startsWith(IDENTITIES))
    return { error: 'agent_handle_unavailable', blocking_namespace: 'mail' };
  return undefined;
}
