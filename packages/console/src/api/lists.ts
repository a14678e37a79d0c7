// The lists that several pages read.
import type { Mailbox, Webhook } from '@mailstead/client';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { client } from './client.ts';

export function useMailboxes(): UseQueryResult<Mailbox[]> {
  return useQuery({
    queryKey: ['mailboxes'],
    queryFn: async () => (await client.call('GET /v1/mailboxes')).mailboxes,
    staleTime: 5000,
  });
}

/** Gives a mailbox's address, or its id while that is unknown. */
export function useAddressOf(): (mailboxId: string) => string {
  const { data = [] } = useMailboxes();
  return (mailboxId) => data.find(({ id }) => id === mailboxId)?.fullAddress ?? mailboxId;
}

export function useWebhooks(): UseQueryResult<Webhook[]> {
  return useQuery({
    queryKey: ['webhooks'],
    queryFn: async () => (await client.call('GET /v1/webhooks')).webhooks,
  });
}
