import type { Webhook } from '@mailstead/client';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'react-router';
import { useWebhooks } from '../api/lists.ts';
import { Badge, type Tone } from '../ui/badge.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Notice } from '../ui/notice.tsx';
import { BackToList } from '../ui/split.tsx';
import { Time } from '../ui/time.tsx';
import { type LoggedEvent, useEvent } from './event.ts';
import { Payload } from './payload.tsx';

export function EventView({ id }: { id: string }): ReactNode {
  const { search } = useLocation();
  const query = useEvent(id);
  return (
    <div className="padded stack">
      <header className="row">
        <BackToList to={`/events${search}`} />
        <h2>{query.data?.event ?? 'Event'}</h2>
      </header>
      <Loaded query={query}>
        {(event) =>
          event ? (
            <Details event={event} />
          ) : (
            <Notice>This event has expired, or its message was deleted.</Notice>
          )
        }
      </Loaded>
    </div>
  );
}

function Details({ event }: { event: LoggedEvent }): ReactNode {
  const { mailbox_id, mailbox_address, message_id } = event.data;
  return (
    <>
      <dl className="facts">
        <dt>Id</dt>
        <dd>
          <code>{event.id}</code>
        </dd>
        <dt>Time</dt>
        <dd>
          <Time value={event.timestamp} />
        </dd>
        <dt>Message</dt>
        <dd>
          <Link to={`/mail/${mailbox_id}/messages/${message_id}`}>Open in {mailbox_address}</Link>
        </dd>
      </dl>
      <h3>Webhooks</h3>
      <Loaded query={useWebhooks()}>
        {(webhooks) => (
          <ul className="stack tight">
            {webhooks.map((webhook) => {
              const [tone, verdict] = verdictOn(webhook, event);
              return (
                <li key={webhook.id} className="row wrap">
                  <Link to={`/webhooks/${webhook.id}`}>
                    <code>{webhook.url}</code>
                  </Link>
                  <Badge tone={tone}>{verdict}</Badge>
                </li>
              );
            })}
            {webhooks.length === 0 && (
              <li className="muted">
                There are none. <Link to="/webhooks">Add one</Link>
              </li>
            )}
          </ul>
        )}
      </Loaded>
      <h3>Payload</h3>
      <Payload event={event} />
    </>
  );
}

/** Why a webhook, as it is set now, would or would not get this event. */
function verdictOn(webhook: Webhook, { event, timestamp, data }: LoggedEvent): [Tone, string] {
  if (webhook.createdAt > timestamp) return ['neutral', 'Added after this event'];
  if (webhook.mailboxId && webhook.mailboxId !== data.mailbox_id)
    return ['neutral', 'Listens to another mailbox'];
  if (!webhook.events.includes(event)) return ['neutral', 'Not subscribed to this type'];
  if (webhook.status === 'ACTIVE') return ['good', 'Subscribed'];
  return [
    'warn',
    webhook.status === 'PAUSED'
      ? 'Subscribed, but paused'
      : 'Subscribed, but stopped after failures',
  ];
}
