import type { ExceededLimit, ParsedMessage } from '@mailstead/mime/parse';
import { UnavailableError } from '@mailstead/runtime';
import type { Core } from '../core.ts';

export type MailLimit = ExceededLimit | 'size' | 'hops';

/** The message breaks a stated limit, and would do so again if it were sent again. */
export class OverLimitError extends Error {
  override readonly name = 'OverLimitError';
  readonly limit: MailLimit;

  constructor(limit: MailLimit) {
    super(`The message is over the ${limit} limit`);
    this.limit = limit;
  }
}

export function brokenLimit({ settings }: Core, parsed: ParsedMessage): MailLimit | null {
  // RFC 5321 §6.3: counting Received headers is what ends a forwarding loop.
  const hops = parsed.headers.received?.split('\n').length ?? 0;
  return hops > settings.receiving.maxHops ? 'hops' : parsed.limitExceeded;
}

/** A database that hangs is as good as down, and the sender is better off told so. */
export function withinStoreTimeout<T>({ settings }: Core, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(new UnavailableError('The database outlasted MAILSTEAD_SMTP_STORE_TIMEOUT')),
      settings.receiving.storeTimeoutMs,
    );
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
