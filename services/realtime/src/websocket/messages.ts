import { invalid } from '@mailstead/core';
import { z } from 'zod';

/** Clients in some languages send null for what they leave out. */
function listOf(item: z.ZodType<string>): z.ZodType<string[]> {
  return z
    .array(item, 'must be an array of strings')
    .nullish()
    .transform((items) => [...new Set(items)]);
}

const inboxIds = listOf(z.guid('must be the id of one of your inboxes').toLowerCase());

const clientMessage = z.discriminatedUnion(
  'type',
  [
    z.object({
      type: z.literal('subscribe'),
      inbox_ids: inboxIds,
      event_types: listOf(z.string()),
      // Whatever is wrong with a cursor must not void the subscription.
      last_event_id: z.string().nullish().catch('unusable'),
    }),
    z.object({ type: z.literal('unsubscribe'), inbox_ids: inboxIds }),
    z.object({ type: z.literal('ping') }),
    // Reserved by the protocol. Cursors are the client's, so there is nothing to acknowledge.
    z.object({ type: z.literal('ack') }),
  ],
  'must be a JSON object whose type is subscribe, unsubscribe or ping',
);

export type ClientMessage = z.infer<typeof clientMessage>;
export type Subscribe = Extract<ClientMessage, { type: 'subscribe' }>;

export type ControlMessage =
  | { type: 'subscribed'; inbox_ids: string[]; event_types: string[] }
  | { type: 'unsubscribed'; inbox_ids: string[] }
  | { type: 'pong' }
  | { type: 'error'; message: string };

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw invalid('The message is not valid JSON');
  }
}

export function readClientMessage(text: string): ClientMessage {
  const result = clientMessage.safeParse(parseJson(text));
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const field = issue?.path.join('.');
  throw invalid(`${field && field !== 'type' ? field : 'message'}: ${issue?.message}`);
}
