// Quotas follow the UTC calendar.

export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

export function startOfDay(time: Date, daysLater = 0): Date {
  return new Date(
    Date.UTC(time.getUTCFullYear(), time.getUTCMonth(), time.getUTCDate() + daysLater),
  );
}

export function startOfMonth(time: Date, monthsLater = 0): Date {
  return new Date(Date.UTC(time.getUTCFullYear(), time.getUTCMonth() + monthsLater));
}

export function later(time: Date, ms: number): Date {
  return new Date(time.getTime() + ms);
}
