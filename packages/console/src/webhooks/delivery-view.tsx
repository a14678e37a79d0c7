import type { Schemas, Webhook } from '@mailstead/client';
import { RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { useAction } from '../api/action.ts';
import { client } from '../api/client.ts';
import { useEvent } from '../events/event.ts';
import { Payload } from '../events/payload.tsx';
import { Badge, Status } from '../ui/badge.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Table } from '../ui/table.tsx';
import { Time } from '../ui/time.tsx';

type Delivery = Schemas['WebhookDelivery'];

export function DeliveryStatus({
  delivery: { status, history },
}: {
  delivery: Delivery;
}): ReactNode {
  return (
    <Status
      value={status}
      label={status === 'PENDING' && history.length > 0 ? 'Retrying' : undefined}
    />
  );
}

interface Props {
  webhook: Webhook;
  delivery: Delivery;
  back: ReactNode;
}

export function DeliveryView({ webhook, delivery, back }: Props): ReactNode {
  const navigate = useNavigate();
  const { eventId, mailboxId, messageId, nextRetryAt } = delivery;
  const redeliver = useAction(async () => {
    const again = await client.call('POST /v1/webhooks/{id}/deliveries/{deliveryId}/redeliver', {
      path: { id: webhook.id, deliveryId: delivery.id },
    });
    await navigate(`/webhooks/${webhook.id}?delivery=${again.delivery.id}`);
  });

  return (
    <div className="padded stack">
      <header className="row wrap">
        <div className="row grow">
          {back}
          <h2>{delivery.event}</h2>
          <DeliveryStatus delivery={delivery} />
        </div>
        {eventId && (
          <button
            className="button"
            disabled={redeliver.isPending}
            onClick={() => redeliver.mutate()}
          >
            <RotateCw />
            Redeliver
          </button>
        )}
      </header>
      <dl className="facts">
        <dt>Delivery</dt>
        <dd>
          <code>{delivery.id}</code>
        </dd>
        {eventId && (
          <>
            <dt>Event</dt>
            <dd>
              <Link to={`/events/${eventId}`}>
                <code>{eventId}</code>
              </Link>
            </dd>
            <dt>Message</dt>
            <dd>
              <Link to={`/mail/${mailboxId}/messages/${messageId}`}>Open</Link>
            </dd>
          </>
        )}
        {delivery.status === 'PENDING' && (
          <>
            <dt>Next attempt</dt>
            <dd>
              {webhook.status !== 'ACTIVE' ? (
                'When the endpoint is resumed'
              ) : nextRetryAt ? (
                <Time value={nextRetryAt} />
              ) : (
                'Now'
              )}
            </dd>
          </>
        )}
      </dl>
      {delivery.history.length > 0 && <Attempts history={delivery.history} />}
      {eventId && <EventPayload id={eventId} format={webhook.format} />}
    </div>
  );
}

function Attempts({ history }: Pick<Delivery, 'history'>): ReactNode {
  return (
    <Table columns={['Attempt', 'Response', 'Time', 'Took', 'Error']}>
      {history.toReversed().map(({ number, at, responseStatus, durationMs, error }) => (
        <tr key={number}>
          <td>{number}</td>
          <td>
            <Badge tone={error ? 'bad' : 'good'}>{responseStatus ?? 'None'}</Badge>
          </td>
          <td className="muted">
            <Time value={at} />
          </td>
          <td>{durationMs.toLocaleString()}&nbsp;ms</td>
          <td className="long">{error}</td>
        </tr>
      ))}
    </Table>
  );
}

function EventPayload({ id, format }: { id: string; format: Webhook['format'] }): ReactNode {
  return (
    <>
      <h3>
        {format === 'v1'
          ? 'Payload'
          : `The event in the v1 format (this endpoint gets the ${format} one)`}
      </h3>
      <Loaded query={useEvent(id)}>
        {(event) =>
          event ? <Payload event={event} /> : <p className="muted">Its message was deleted.</p>
        }
      </Loaded>
    </>
  );
}
