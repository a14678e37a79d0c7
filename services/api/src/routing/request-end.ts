import { setMaxListeners } from 'node:events';
import type { Exchange } from './route.ts';

/** Aborts when the client goes away or the service stops. */
export function endOf({
  stopping,
  response,
}: Pick<Exchange, 'stopping' | 'response'>): AbortSignal {
  // Not AbortSignal.any, which on Node 20 leaks an entry in the long-lived signal for each call.
  const ended = new AbortController();
  const end = (): void => {
    stopping.removeEventListener('abort', end);
    ended.abort();
  };
  setMaxListeners(0, stopping, ended.signal);
  stopping.addEventListener('abort', end);
  response.once('close', end);
  if (stopping.aborted || response.closed) end();
  return ended.signal;
}
