import pLimit, { type LimitFunction } from 'p-limit';

let everyone: LimitFunction | undefined;
const byAccount = new Map<string, { limit: LimitFunction; jobs: number }>();

/**
 * Runs at most `concurrency` jobs at once in this process. An account has only that many in the
 * shared line, so its backlog holds up another account for one round at most.
 */
export async function inTurn<T>(
  accountId: string,
  concurrency: number,
  job: () => Promise<T>,
): Promise<T> {
  const shared = (everyone ??= pLimit(concurrency));
  const own = byAccount.get(accountId) ?? { limit: pLimit(concurrency), jobs: 0 };
  byAccount.set(accountId, own);
  own.jobs++;
  try {
    return await own.limit(() => shared(job));
  } finally {
    if (--own.jobs === 0) byAccount.delete(accountId);
  }
}
