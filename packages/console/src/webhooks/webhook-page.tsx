import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { client } from '../api/client.ts';
import { Loaded } from '../ui/loaded.tsx';
import { Deliveries, DELIVERY_POLL_MS } from './deliveries.tsx';
import { WebhookHead } from './webhook-head.tsx';
import './webhooks.css';

export function WebhookPage(): ReactNode {
  const { webhookId: id = '' } = useParams();
  const query = useQuery({
    queryKey: ['webhooks', id],
    queryFn: () => client.call('GET /v1/webhooks/{id}', { path: { id } }),
    refetchInterval: DELIVERY_POLL_MS,
  });
  return (
    <Loaded query={query}>
      {({ webhook }) => (
        <>
          <WebhookHead webhook={webhook} />
          <Deliveries webhook={webhook} />
        </>
      )}
    </Loaded>
  );
}
