import { DateTime } from 'luxon';

/** Reads any ISO 8601 spelling of a date or time. One without an offset is read in `zone`. */
export function parseIsoTime(text: string, zone = 'utc'): Date | null {
  const spelled = text
    .trim()
    .toUpperCase()
    // RFC 3339 §5.6 allows a space for the T, and an offset's + arrives as one unless it was escaped.
    .replace(/^(\d{4}[-\dW]+) (?=\d)/, '$1T')
    .replace(/ {1,2}\+?(?=\d\d(:?\d\d)?$)/, '+');
  // Luxon also takes a time of day alone, as today's.
  if (!/^\d{4}(-|W|\d{3,4}(T|$)|$)/.test(spelled)) return null;
  const time = DateTime.fromISO(spelled, { zone });
  return time.isValid && time.year >= 1 && time.toUTC().year <= 9999 ? time.toJSDate() : null;
}
