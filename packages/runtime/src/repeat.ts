import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from './logger.ts';

/** Waits, but not past the moment that `signal` aborts. */
export async function pause(ms: number, signal: AbortSignal): Promise<void> {
  await sleep(ms, undefined, { signal }).catch(() => undefined);
}

/** Runs a chore now and after every interval, never twice at once, until the returned function is called. */
export function repeat(
  log: Logger,
  name: string,
  intervalMs: number,
  chore: () => Promise<unknown>,
): () => Promise<void> {
  const stopping = new AbortController();
  const finished = (async () => {
    while (!stopping.signal.aborted) {
      await chore().catch((err: unknown) =>
        log.warn({ err, chore: name }, 'chore failed; it will run again'),
      );
      await pause(intervalMs, stopping.signal);
    }
  })();
  return () => {
    stopping.abort();
    return finished;
  };
}
