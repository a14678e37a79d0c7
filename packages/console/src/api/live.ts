import { useEffect, useState, useSyncExternalStore } from 'react';
import { noticeSignOut, queryClient } from './cache.ts';
import { client } from './client.ts';

/** The first part of the key of every query that an event can change. */
const CHANGED_BY_EVENTS: unknown[] = ['mail', 'events', 'deliveries', 'account'];
const PAUSE_BETWEEN_READS_MS = 300;
const POLL_MS = 3000;
const STREAM_RETRY_MS = 15_000;

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

let isStale = false;
let isRefreshing = false;

/** One round of reads at a time, so that a flood of mail costs no more than a trickle. */
async function refresh(): Promise<void> {
  isStale = true;
  if (isRefreshing) return;
  isRefreshing = true;
  const filter = {
    predicate: ({ queryKey }: { queryKey: readonly unknown[] }) =>
      CHANGED_BY_EVENTS.includes(queryKey[0]),
  };
  while (isStale) {
    // A read that is under way may be older than the event, so it takes another round.
    isStale = queryClient.isFetching(filter) > 0;
    await queryClient.invalidateQueries(filter, { cancelRefetch: false });
    await sleep(PAUSE_BETWEEN_READS_MS);
  }
  isRefreshing = false;
}

async function follow(signal: AbortSignal, setIsLive: (isLive: boolean) => void): Promise<void> {
  const catchUp = (): void => void refresh();
  while (!signal.aborted) {
    try {
      const events = client.events({
        signal,
        onOpen() {
          setIsLive(true);
          catchUp();
        },
        onRetry: () => setIsLive(false),
        onGap: catchUp,
      });
      while (!(await events.next()).done) catchUp();
    } catch (error) {
      // Most likely the account's streams are all taken.
      setIsLive(false);
      noticeSignOut(error);
      await sleep(STREAM_RETRY_MS);
    }
  }
}

function onVisibilityChange(notify: () => void): () => void {
  document.addEventListener('visibilitychange', notify);
  return () => document.removeEventListener('visibilitychange', notify);
}

/**
 * Keeps the screen current, by the event stream when it can (then it returns true) and else by
 * polling. An account has few streams, so a hidden tab gives its own back.
 */
export function useLiveUpdates(): boolean {
  const isVisible = useSyncExternalStore(onVisibilityChange, () => !document.hidden);
  const [isLive, setIsLive] = useState(false);

  useEffect(() => {
    if (!isVisible) return;
    const stream = new AbortController();
    void follow(stream.signal, setIsLive);
    return () => {
      stream.abort();
      setIsLive(false);
    };
  }, [isVisible]);

  useEffect(() => {
    if (!isVisible || isLive) return;
    const timer = setInterval(() => void refresh(), POLL_MS);
    return () => clearInterval(timer);
  }, [isVisible, isLive]);

  return isLive;
}
