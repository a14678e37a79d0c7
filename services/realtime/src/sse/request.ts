import type { IncomingMessage } from 'node:http';
import { invalid, RefusedError } from '@mailstead/core';
import { type EventFilters, eventFilters, looksLikeToken } from '@mailstead/core/events';
import { bearerToken } from '@mailstead/runtime';
import { queryOf } from '../query.ts';

export interface StreamRequest {
  filters: EventFilters;
  cursor: string | undefined;
  isEventSource: boolean;
}

export function credentialOf(request: IncomingMessage): string | undefined {
  const bearer = bearerToken(request);
  const token = queryOf(request).get('token');
  if (bearer || !token) return bearer;
  if (looksLikeToken(token)) return token;
  // Proxies and browsers keep URLs, which is no place for a key that does not expire.
  throw new RefusedError(
    { kind: 'unauthenticated' },
    '?token= takes a token from POST /v1/events/token; send an API key as "Authorization: Bearer <key>"',
  );
}

export function readStreamRequest(request: IncomingMessage): StreamRequest {
  const query = queryOf(request);
  const filters = eventFilters.safeParse({
    mailboxId: query.get('mailboxId') ?? undefined,
    events: query.getAll('events').join(),
  });
  if (!filters.success) {
    const [issue] = filters.error.issues;
    throw invalid(`${String(issue?.path[0])}: ${issue?.message}`);
  }
  return {
    filters: filters.data,
    // An EventSource reconnects to its first URL, so the header is the newer of the two.
    cursor: request.headers['last-event-id']?.toString() || query.get('lastEventId') || undefined,
    // WHATWG HTML §9.2.2 has it fetch in the "no-store" cache mode, which adds this header.
    isEventSource: request.headers['cache-control'] === 'no-cache',
  };
}
