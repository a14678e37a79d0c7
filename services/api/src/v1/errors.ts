import type { Core } from '@mailstead/core';
import { upgradeAdvice } from '@mailstead/core/plans';
import type { Response } from 'express';
import { z } from 'zod';
import { type Failure, secondsUntil } from '../routing/failure.ts';

export const errorShape = z
  .looseObject({
    error: z.string().describe('The cause, and what to do'),
    code: z.string().optional(),
  })
  .meta({ id: 'Error' });

interface Answer {
  status: number;
  /** Keys beside `error`. */
  context?: object;
  headers?: Record<string, string | number>;
}

export function sendFailure(core: Core, failure: Failure, response: Response): void {
  const { status, context, headers = {} } = answerTo(core, failure);
  response
    .status(status)
    .set(headers)
    .json({ error: failure.message, ...context });
}

function answerTo(core: Core, failure: Failure): Answer {
  const upgrade = upgradeAdvice(core);
  switch (failure.kind) {
    case 'malformed':
    case 'invalid':
    case 'suppressed':
      return { status: 400 };
    case 'unauthenticated':
      return { status: 401, headers: { 'WWW-Authenticate': 'Bearer' } };
    case 'withheld':
      return {
        status: 402,
        context: {
          code: 'INBOUND_LIMIT_EXCEEDED',
          resource: { type: failure.resource, id: failure.id },
          upgrade,
          recovery: 'reset',
          resetAt: failure.resetAt,
        },
        headers: {
          'Retry-After': secondsUntil(failure.resetAt),
          'X-Robotomail-Retriable': 'false',
          'X-Robotomail-Reset-At': failure.resetAt.toISOString(),
        },
      };
    case 'forbidden':
    case 'blocked':
      return { status: 403 };
    case 'suspended':
      return { status: 403, context: { suspended: true, reason: failure.reason } };
    case 'plan-limit':
      return { status: 403, context: { upgrade: upgrade.hint } };
    case 'not-found':
      return { status: 404 };
    case 'no-route':
      return {
        status: 404,
        context: { code: 'NOT_FOUND', message: failure.message, resolution: resolution(core) },
      };
    case 'conflict':
      return { status: 409 };
    case 'too-large':
      return { status: 413 };
    case 'storage-full':
      return { status: 413, context: { upgrade: upgrade.hint } };
    case 'unprocessable':
      return { status: 422 };
    case 'rate-limited':
      return {
        status: 429,
        context: failure.isQuota ? { upgrade: upgrade.hint } : {},
        headers: { 'Retry-After': secondsUntil(failure.resetAt) },
      };
    case 'internal':
      return { status: 500 };
    case 'not-configured':
      return { status: 503 };
    case 'outage':
      return { status: 503, headers: { 'Retry-After': 1 } };
  }
}

/** Where to look next, for an agent that guessed a path. */
function resolution({ settings: { publicUrl } }: Core): object {
  return {
    openapi: `${publicUrl}/openapi.json`,
    docs: `${publicUrl}/docs`,
    endpoints: `${publicUrl}/docs#/mailboxes`,
    commonEndpoints: [
      'GET /v1/mailboxes',
      'GET /v1/mailboxes/:id/messages',
      'POST /v1/mailboxes/:id/messages',
      'GET /v1/events',
    ],
  };
}
