import { eventFilters, issueStreamToken, listEvents } from '@mailstead/core/events';
import { renderV1Event, v1Event } from '@mailstead/events';
import { z } from 'zod';
import { count, time } from '../routing/fields.ts';
import { route } from '../routing/route.ts';

const eventId = z.string().describe('The same id as on the streams');
const loggedEventShape = z
  .union(v1Event.options.map((option) => z.object({ id: eventId, ...option.shape })))
  .meta({ id: 'LoggedEvent' });

export const eventRoutes = [
  route({
    id: 'listEvents',
    summary: 'Page through the event log',
    method: 'get',
    path: '/v1/events/log',
    access: 'any',
    query: eventFilters.extend({
      after: z.string().optional().describe('An event id or a nextCursor: only later events'),
      before: z.string().optional().describe('An event id or a nextCursor: only earlier events'),
      order: z
        .enum(['asc', 'desc'])
        .optional()
        .describe('Default: desc with before, and otherwise asc'),
      limit: count(1, 500).default(100),
    }),
    response: z.object({
      events: z.array(loggedEventShape),
      nextCursor: z.string().describe('The next after; in descending order, the next before'),
      hasMore: z.boolean(),
      gap: z.boolean().describe('Events that came after the cursor have expired'),
    }),
    async handle({ core, caller, query }) {
      const order = query.order ?? (query.before === undefined ? 'asc' : 'desc');
      const page = await listEvents(core, caller, { ...query, order });
      const events = page.events.map((event) => ({
        id: event.id,
        ...v1Event.parse(JSON.parse(renderV1Event(event))),
      }));
      return { ...page, events };
    },
  }),

  route({
    id: 'createStreamToken',
    summary: 'Get a short-lived token that opens event streams from a browser',
    method: 'post',
    path: '/v1/events/token',
    access: 'any',
    status: 201,
    response: z.object({
      token: z.string().describe('For ?token= on /v1/events and /v1/ws'),
      expiresAt: time,
    }),
    handle({ core, caller }) {
      const { token, expiresAt } = issueStreamToken(core, caller);
      return { token, expiresAt: expiresAt.toISOString() };
    },
  }),
];
