// Schemas for fields that several dialects share.
import { z } from 'zod';

export const id = z.guid('must be a UUID').toLowerCase();

/** A time in a response. */
export const time = z.iso.datetime();

/** A whole number in a query. */
export function count(min: number, max = 1_000_000_000): z.ZodCoercedNumber {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number(error).int(error).min(min, error).max(max, error);
}

/** A time in a query. */
export const instant = z.iso.datetime({ offset: true }).transform((text) => new Date(text));
