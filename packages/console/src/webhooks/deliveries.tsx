import type { Webhook } from '@mailstead/client';
import { History, Send } from 'lucide-react';
import type { ReactNode } from 'react';
import { client } from '../api/client.ts';
import { usePaged } from '../api/paged.ts';
import { useQueryString } from '../ui/address-bar.ts';
import { Empty } from '../ui/empty.tsx';
import { counted } from '../ui/numbers.ts';
import { BackToList, List, ListRow, Split } from '../ui/split.tsx';
import { Tabs } from '../ui/tabs.tsx';
import { Time } from '../ui/time.tsx';
import { DeliveryStatus, DeliveryView } from './delivery-view.tsx';

/** An attempt makes no event, so the log is polled. */
export const DELIVERY_POLL_MS = 2000;

const FILTERS = [
  { name: 'All', status: undefined },
  { name: 'Delivered', status: 'DELIVERED' },
  { name: 'Pending', status: 'PENDING' },
  { name: 'Failed', status: 'FAILED' },
] as const;

export function Deliveries({ webhook }: { webhook: Webhook }): ReactNode {
  const [params, withChanges] = useQueryString();
  const status = FILTERS.find((filter) => filter.status === params.get('status'))?.status;
  const deliveries = usePaged(
    { queryKey: ['deliveries', webhook.id, status], refetchInterval: DELIVERY_POLL_MS },
    async (cursor) => {
      const page = await client.call('GET /v1/webhooks/{id}/deliveries', {
        path: { id: webhook.id },
        query: { status, cursor, limit: 50 },
      });
      return { items: page.deliveries, nextCursor: page.nextCursor };
    },
  );
  const openId = params.get('delivery');
  const open = deliveries.data?.find(({ id }) => id === openId);

  const empty = (
    <Empty icon={Send} title="No deliveries">
      <p>Each event that this endpoint subscribes to shows here.</p>
    </Empty>
  );
  const list = (
    <>
      <div className="list-head">
        <Tabs
          label="Delivery status"
          tabs={FILTERS.map((filter) => ({
            name: filter.name,
            to: withChanges({ status: filter.status ?? null, delivery: null }),
            isCurrent: filter.status === status,
          }))}
        />
      </div>
      <List label="Deliveries" query={deliveries} empty={empty}>
        {(delivery) => (
          <ListRow
            key={delivery.id}
            to={withChanges({ delivery: delivery.id })}
            isCurrent={delivery.id === openId}
          >
            <span className="row">
              <code className="grow truncate">{delivery.event}</code>
              <Time value={delivery.createdAt} isBrief />
            </span>
            <span className="row">
              <DeliveryStatus delivery={delivery} />
              <span className="grow truncate small muted">
                {delivery.history.at(-1)?.error ?? counted(delivery.history.length, 'attempt')}
              </span>
            </span>
          </ListRow>
        )}
      </List>
    </>
  );

  return (
    <Split list={list} isOpen={open !== undefined}>
      {open ? (
        <DeliveryView
          webhook={webhook}
          delivery={open}
          back={<BackToList to={withChanges({ delivery: null })} />}
        />
      ) : (
        <Empty icon={History} title="Choose a delivery">
          <p>
            {openId && deliveries.hasNextPage
              ? 'The one in this link is further down: load more.'
              : 'It shows each attempt, and what your endpoint answered.'}
          </p>
        </Empty>
      )}
    </Split>
  );
}
