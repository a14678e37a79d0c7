import { Activity, Braces } from 'lucide-react';
import type { ReactNode } from 'react';
import { useNavigate, useParams } from 'react-router';
import { client } from '../api/client.ts';
import { useMailboxes } from '../api/lists.ts';
import { usePaged } from '../api/paged.ts';
import { useQueryString } from '../ui/address-bar.ts';
import { Badge } from '../ui/badge.tsx';
import { Empty } from '../ui/empty.tsx';
import { List, ListRow, Split } from '../ui/split.tsx';
import { Time } from '../ui/time.tsx';
import { EventView } from './event-view.tsx';
import { describeEvent, EVENT_TONES, EVENT_TYPES } from './event.ts';
import './events.css';

export function EventsPage(): ReactNode {
  const { eventId } = useParams();
  const list = (
    <>
      <title>Events · Mailstead</title>
      <Filters />
      <EventLog openId={eventId} />
    </>
  );
  return (
    <Split list={list} isOpen={eventId !== undefined}>
      {eventId ? (
        <EventView id={eventId} />
      ) : (
        <Empty icon={Braces} title="Choose an event">
          <p>Its payload is what streams and webhooks carry.</p>
        </Empty>
      )}
    </Split>
  );
}

function Filters(): ReactNode {
  const [params, withChanges] = useQueryString();
  const navigate = useNavigate();
  const { data: mailboxes = [] } = useMailboxes();
  return (
    <header className="list-head stack event-filters">
      <h1>Events</h1>
      <div className="row">
        <select
          className="grow"
          aria-label="Event type"
          value={params.get('type') ?? ''}
          onChange={({ target }) => void navigate(withChanges({ type: target.value }))}
        >
          <option value="">All types</option>
          {EVENT_TYPES.map((type) => (
            <option key={type}>{type}</option>
          ))}
        </select>
        <select
          className="grow"
          aria-label="Mailbox"
          value={params.get('mailbox') ?? ''}
          onChange={({ target }) => void navigate(withChanges({ mailbox: target.value }))}
        >
          <option value="">All mailboxes</option>
          {mailboxes.map(({ id, fullAddress }) => (
            <option key={id} value={id}>
              {fullAddress}
            </option>
          ))}
        </select>
      </div>
    </header>
  );
}

function EventLog({ openId }: { openId?: string }): ReactNode {
  const [params, withChanges] = useQueryString();
  const filter = {
    events: params.get('type') ?? undefined,
    mailboxId: params.get('mailbox') ?? undefined,
  };
  const log = usePaged({ queryKey: ['events', filter] }, async (before) => {
    const { events, hasMore, nextCursor } = await client.call('GET /v1/events/log', {
      query: { ...filter, before, order: 'desc', limit: 30 },
    });
    return { items: events, nextCursor: hasMore ? nextCursor : null };
  });
  const empty = (
    <Empty icon={Activity} title="No events">
      <p>They show here as mail comes and goes.</p>
    </Empty>
  );

  return (
    <List label="Events" query={log} empty={empty}>
      {(event) => (
        <ListRow
          key={event.id}
          to={`/events/${event.id}${withChanges({})}`}
          isCurrent={event.id === openId}
        >
          <span className="row">
            <Badge tone={EVENT_TONES[event.event]}>{event.event}</Badge>
            <span className="grow truncate small muted">{event.data.mailbox_address}</span>
            <Time value={event.timestamp} isBrief />
          </span>
          <span className="truncate">{describeEvent(event)}</span>
        </ListRow>
      )}
    </List>
  );
}
