import type { Logger } from './logger.ts';

/** Waits, but not past the moment that `signal` aborts. */
export function pause(ms: number, signal: AbortSignal): Promise<void> {
  // Node's own timer would reject with an error, whose stack trace every send would pay for.
  return new Promise((resolve) => {
    if (signal.aborted) return resolve();
    const end = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, ms);
    signal.addEventListener('abort', end);
  });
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
