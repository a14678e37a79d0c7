import type { Schemas } from '@mailstead/client';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { client } from '../api/client.ts';
import type { Tone } from '../ui/badge.tsx';

export type LoggedEvent = Schemas['LoggedEvent'];
type EventType = LoggedEvent['event'];

export const EVENT_TONES: Record<EventType, Tone> = {
  'message.received': 'good',
  'message.sent': 'neutral',
  'message.forwarded': 'neutral',
  'message.delivered': 'good',
  'message.bounced': 'bad',
  'message.complaint': 'bad',
  'message.failed': 'bad',
};

export const isEventType = (name: string): name is EventType => Object.hasOwn(EVENT_TONES, name);
export const EVENT_TYPES = Object.keys(EVENT_TONES).filter(isEventType);

export function describeEvent({ data }: LoggedEvent): string {
  if ('subject' in data) return data.subject;
  if ('over_limit' in data) return "Withheld: past the plan's monthly cap";
  if ('recipients' in data) return data.recipients.join(', ');
  if ('bounced_recipients' in data) return data.bounced_recipients.join(', ');
  return ('failed_recipients' in data ? data.failed_recipients : data.complained_recipients).join(
    ', ',
  );
}

/** The log is read only by ranges, so this reads on from the event before. Null when it is gone. */
async function findEvent(id: string): Promise<LoggedEvent | null> {
  const earlier = await client.call('GET /v1/events/log', { query: { before: id, limit: 1 } });
  const { events } = await client.call('GET /v1/events/log', {
    query: { after: earlier.events[0]?.id, limit: 1 },
  });
  return events.find((event) => event.id === id) ?? null;
}

export function useEvent(id: string): UseQueryResult<LoggedEvent | null> {
  return useQuery({ queryKey: ['event', id], queryFn: () => findEvent(id), staleTime: 60_000 });
}
