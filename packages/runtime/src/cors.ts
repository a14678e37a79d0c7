import type { IncomingMessage, ServerResponse } from 'node:http';
import cors from 'cors';

export type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next: () => void,
) => void;

const EXPOSED_HEADERS = [
  ...['Content-Disposition', 'Retry-After'],
  ...['Limit', 'Remaining', 'Reset'].map((name) => `X-RateLimit-${name}`),
  ...['Inbound-Quota', 'Inbound-Warning', 'Reset-At', 'Retriable'].map(
    (name) => `X-Robotomail-${name}`,
  ),
];

/** Lets pages on these origins call with a key of their own. Cookies never cross origins. */
export function corsPolicy(origins: string[]): Middleware {
  if (origins.length === 0) return (_request, _response, next) => next();
  return cors({
    origin: origins.includes('*') ? '*' : origins,
    exposedHeaders: EXPOSED_HEADERS,
    maxAge: 3600,
  });
}
