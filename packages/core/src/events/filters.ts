import { eventType } from '@mailstead/events';
import { z } from 'zod';

/** The query that narrows both the SSE stream and the paged log. */
export const eventFilters = z.object({
  mailboxId: z.guid('must be a UUID').toLowerCase().optional(),
  events: z
    .string()
    .transform((names) => names.split(',').flatMap((name) => name.trim() || []))
    .pipe(z.array(z.enum(eventType.options, `must be among ${eventType.options.join(', ')}`)))
    .optional()
    .describe('Event types, between commas'),
});
export type EventFilters = z.infer<typeof eventFilters>;
