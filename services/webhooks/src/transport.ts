import { isIP } from 'node:net';
import { type Core, RefusedError } from '@mailstead/core';
import { type AttemptRecord, dialableAddresses } from '@mailstead/core/webhooks';
import { errorCode, errorMessage } from '@mailstead/runtime';
import { Agent, buildConnector, request } from 'undici';
import type { WebhookRequest } from './request.ts';

type Outcome = Pick<AttemptRecord, 'responseStatus' | 'error'>;

export interface Transport {
  /** Never rejects: a failure is an outcome. */
  post(request: WebhookRequest): Promise<Outcome>;
  close(): Promise<void>;
}

/** A response is read only to keep its connection. Past this, the connection is dropped instead. */
const MAX_RESPONSE_BYTES = 64 * 1024;
const MAX_ERROR_LENGTH = 300;

const CAUSES = new Map([
  ['ECONNREFUSED', 'The connection was refused'],
  ['ECONNRESET', 'The connection closed before a response'],
  ['UND_ERR_SOCKET', 'The connection closed before a response'],
  ['UND_ERR_CONNECT_TIMEOUT', 'The connection timed out'],
]);

/** Connects to the very addresses that were checked, so that DNS cannot change its answer between. */
function guardedConnector(core: Core): buildConnector.connector {
  return (options, callback) => {
    const connect = (addresses: string[]): void => {
      const found = addresses.map((address) => ({ address, family: isIP(address) }));
      buildConnector({
        timeout: core.settings.webhooks.timeoutMs,
        autoSelectFamily: true,
        lookup: (_hostname, _options, done) => process.nextTick(done, null, found),
      })(options, callback);
    };
    dialableAddresses(core, options)
      .then(connect)
      .catch((error: Error) => callback(error, null));
  };
}

function describeFailure(error: unknown): string {
  if (error instanceof RefusedError) return `Not sent: ${error.message}`;
  const code = errorCode(error) ?? '';
  if (error instanceof Error && 'syscall' in error && String(error.syscall).startsWith('query'))
    return `The host name could not be resolved (${code})`;
  // The text can quote the endpoint's certificate, and PostgreSQL stores no NUL.
  const text = errorMessage(error).slice(0, MAX_ERROR_LENGTH);
  return CAUSES.get(code) ?? text.replace(/[\p{Cc}\p{Surrogate}]/gu, ' ');
}

function describeStatus(status: number): string | null {
  if (status >= 200 && status < 300) return null;
  const isRedirect = status >= 300 && status < 400;
  return `The endpoint answered ${status}${isRedirect ? ', and redirects are not followed' : ''}`;
}

export function createTransport(core: Core): Transport {
  const { timeoutMs } = core.settings.webhooks;
  const dispatcher = new Agent({ connect: guardedConnector(core) });

  return {
    async post({ url, headers, body }) {
      const deadline = new AbortController();
      const { signal } = deadline;
      const timer = setTimeout(() => deadline.abort(), timeoutMs);
      try {
        const response = await request(url, { dispatcher, method: 'POST', headers, body, signal });
        // The status has settled the outcome, whatever becomes of the body.
        await response.body.dump({ limit: MAX_RESPONSE_BYTES }).catch(() => undefined);
        return { responseStatus: response.statusCode, error: describeStatus(response.statusCode) };
      } catch (error) {
        const timedOut = `No response within ${timeoutMs / 1000} s`;
        return { responseStatus: null, error: signal.aborted ? timedOut : describeFailure(error) };
      } finally {
        clearTimeout(timer);
      }
    },
    close: () => dispatcher.destroy(),
  };
}
