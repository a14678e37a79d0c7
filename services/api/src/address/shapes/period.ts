import type { MessageFilter } from '@mailstead/core/messages';
import { Info } from 'luxon';
import { z } from 'zod';
import { MalformedError } from '../../routing/failure.ts';
import { parseIsoTime } from '../../routing/iso-time.ts';

export const periodQuery = z.object({
  start_datetime: z.string().optional().describe('An ISO 8601 date or time, itself included'),
  end_datetime: z.string().optional().describe('The same. A date includes its whole day'),
  tz: z
    .string()
    .max(64)
    .refine((zone) => Info.isValidIANAZone(zone), 'must be a time zone, such as Europe/Paris')
    .default('UTC')
    .describe('The zone of a date, and of a time without an offset'),
});

/** Core's bounds are exclusive, and times are whole milliseconds. */
export function boundsOf(query: z.infer<typeof periodQuery>): MessageFilter {
  const { start_datetime: start, end_datetime: end, tz } = query;
  const read = (field: string, text: string, shiftMs: number): Date => {
    const time = parseIsoTime(text, tz);
    if (!time) throw new MalformedError('query', field, 'must be an ISO 8601 date or time');
    return new Date(time.getTime() + shiftMs);
  };
  const last = end?.replace(/^\d{4}-?\d\d-?\d\d$/, '$&T23:59:59.999');
  return {
    since: start ? read('start_datetime', start, -1) : undefined,
    before: last ? read('end_datetime', last, 1) : undefined,
  };
}
