import type { Core } from '@mailstead/core';
import type { Response } from 'express';
import { z } from 'zod';
import { type Failure, secondsUntil } from '../routing/failure.ts';

export const errorShape = z
  .object({ error: z.string().describe('A code, such as not_found'), message: z.string() })
  .meta({ id: 'InboxError' });

type Answer = [status: number, code: string, headers?: Record<string, string | number>];

/** Bad values with a code of their own, by the field's name in the request or in core. */
const FIELD_ANSWERS = new Map<string | undefined, Answer>([
  ['mailboxName', [400, 'invalid_mailbox_name']],
  ['address', [400, 'invalid_mailbox_name']],
  ['url', [422, 'invalid_webhook_url']],
]);

export function sendError(
  response: Response,
  [status, error, headers = {}]: Answer,
  message: string,
): void {
  response.status(status).set(headers).json({ error, message });
}

export function sendFailure(_core: Core, failure: Failure, response: Response): void {
  const isOutOfScope = failure.kind === 'not-found' && failure.cause === 'out-of-scope';
  if (isOutOfScope) sendError(response, [403, 'forbidden'], 'This API key is for another inbox');
  else sendError(response, answerTo(failure, response.req.path), failure.message);
}

function answerTo(failure: Failure, path: string): Answer {
  switch (failure.kind) {
    case 'malformed':
      return FIELD_ANSWERS.get(failure.field) ?? [400, 'bad_request'];
    case 'invalid':
      if (failure.field === 'webhookUrl') return [400, 'no_webhook_url'];
      return FIELD_ANSWERS.get(failure.field) ?? [400, 'bad_request'];
    case 'unauthenticated':
      return [401, 'unauthorized', { 'WWW-Authenticate': 'Bearer' }];
    case 'withheld':
      return [402, 'inbound_limit_exceeded', { 'Retry-After': secondsUntil(failure.resetAt) }];
    case 'forbidden':
    case 'suspended':
    case 'plan-limit':
    case 'blocked':
      return [403, 'forbidden'];
    case 'not-found':
    case 'no-route':
      return [404, 'not_found'];
    case 'conflict':
      return [409, /\/send\/?$/.test(path) ? 'idempotency_key_reused' : 'address_taken'];
    case 'too-large':
      return [413, 'payload_too_large'];
    case 'suppressed':
      return [422, 'recipient_suppressed'];
    case 'storage-full':
      return [422, 'storage_limit_exceeded'];
    case 'unprocessable':
      return [422, /\/api-keys\/?$/.test(path) ? 'api_key_limit_reached' : 'unprocessable'];
    case 'rate-limited':
      return [429, 'rate_limit_exceeded', { 'Retry-After': secondsUntil(failure.resetAt) }];
    case 'internal':
      return [500, 'internal_error'];
    case 'not-configured':
      return [503, 'unavailable'];
    case 'outage':
      return [503, 'unavailable', { 'Retry-After': 1 }];
  }
}
