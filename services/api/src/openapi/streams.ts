// The realtime service answers these. They are listed so that the reference is whole.

const text = (name: string, place: string, description: string): object => ({
  name,
  in: place,
  description,
  schema: { type: 'string' },
});
const token = text('token', 'query', 'From POST /v1/events/token, in place of a key');
const shared = { tags: ['events'], security: [{ apiKey: [] }] };

export const streamPaths = {
  '/v1/events': {
    get: {
      ...shared,
      operationId: 'streamEvents',
      summary: 'Stream events as SSE',
      parameters: [
        text('mailboxId', 'query', 'Only this mailbox'),
        text('events', 'query', 'Only these event types, between commas'),
        text('Last-Event-ID', 'header', 'Resume after this event'),
        text('lastEventId', 'query', 'Resume after this event; the header wins'),
        token,
      ],
      responses: {
        200: {
          description: 'One frame for each Event',
          content: { 'text/event-stream': { schema: { type: 'string' } } },
        },
      },
    },
  },
  '/v1/ws': {
    get: {
      ...shared,
      operationId: 'openSocket',
      summary: 'Stream events over a WebSocket',
      parameters: [token],
      responses: { 101: { description: 'Send {"type": "subscribe"} to start events' } },
    },
  },
};
