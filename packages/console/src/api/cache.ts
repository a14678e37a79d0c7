import { AuthenticationError } from '@mailstead/client';
import { QueryCache, QueryClient } from '@tanstack/react-query';

export const SESSION_KEY = ['session'];

export const queryClient = new QueryClient({
  queryCache: new QueryCache({ onError: noticeSignOut }),
  defaultOptions: {
    // The client retries by itself, and a server on this machine answers with no network.
    queries: { retry: false, networkMode: 'always' },
    mutations: { networkMode: 'always' },
  },
});

/** Nothing of one account may be left for the next that signs in. */
export function forgetSession(): void {
  queryClient.setQueryData(SESSION_KEY, null);
  queryClient.removeQueries({ predicate: ({ queryKey }) => queryKey[0] !== SESSION_KEY[0] });
}

export function noticeSignOut(error: unknown): void {
  if (error instanceof AuthenticationError) forgetSession();
}
