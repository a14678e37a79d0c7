// Schemas for fields that several dialects share.
import { z } from 'zod';
import { parseIsoTime } from './iso-time.ts';

export const id = z.guid('must be a UUID').toLowerCase();

/** A time in a response. */
export const time = z.iso.datetime();

/** A whole number in a query. */
export function count(min: number, max = 1_000_000_000): z.ZodCoercedNumber {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number(error).int(error).min(min, error).max(max, error);
}

/** A time in a query. */
export const instant = z
  .string()
  .describe('ISO 8601; UTC unless it has an offset')
  .transform((text) => parseIsoTime(text))
  .pipe(z.date('must be an ISO 8601 time, such as 2027-01-05T09:30:00Z'));
