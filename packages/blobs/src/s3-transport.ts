import http, { type ClientRequest, type IncomingMessage, type RequestOptions } from 'node:http';
import https from 'node:https';
import type { Socket } from 'node:net';

/** How long S3 may be silent, while connecting or at any point of a request, before it is down. */
const SILENCE_MS = 5000;

export class SilenceError extends Error {
  constructor() {
    super(`no answer in ${SILENCE_MS / 1000} s`);
  }
}

/** Node's `request` with a time limit, which the minio client lacks. */
export function request(
  options: RequestOptions | string | URL,
  onResponse?: RequestOptions | ((response: IncomingMessage) => void),
): ClientRequest {
  if (typeof options === 'string' || options instanceof URL || typeof onResponse !== 'function') {
    throw new TypeError('Expected request options and a callback');
  }
  const transport = options.protocol === 'https:' ? https : http;
  const outgoing = transport.request({ ...options, timeout: SILENCE_MS }, onResponse);
  let incoming: IncomingMessage | undefined;

  outgoing.once('response', (response) => {
    incoming = response;
    // The client leaves these unread, which would hold their connections for ever.
    const status = response.statusCode ?? 0;
    if (status === 408 || status === 429 || status >= 499) setImmediate(() => response.resume());
  });
  outgoing.once('socket', (socket) => excuseSlowReader(socket, outgoing));
  outgoing.on('timeout', () => {
    if (!incoming?.complete) (incoming ?? outgoing).destroy(new SilenceError());
  });
  return outgoing;
}

/** While a download waits for its reader, the silence is ours. */
function excuseSlowReader(socket: Socket, outgoing: ClientRequest): void {
  const suspend = (): void => void socket.setTimeout(0);
  const restart = (): void => void socket.setTimeout(SILENCE_MS);
  socket.on('pause', suspend).on('resume', restart);
  outgoing.once('close', () => socket.off('pause', suspend).off('resume', restart));
}
