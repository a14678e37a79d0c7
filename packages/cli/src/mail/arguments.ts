import { InvalidArgumentError } from 'commander';
import { isWebUrl } from '../find-server.ts';

const UNIT_SECONDS: Record<string, number> = { s: 1, m: 60, h: 3600, d: 86_400 };

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function wholeNumber(min: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,9}$/.test(text) && Number(text) >= min) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${min} up.`);
  };
}

/** Turns "5m" into the time that long ago. The server reads any other time. */
export function moment(text: string): string {
  const [, amount, unit = ''] = /^(\d{1,5})([smhd])$/.exec(text) ?? [];
  const seconds = Number(amount) * (UNIT_SECONDS[unit] ?? NaN);
  if (!Number.isNaN(seconds)) return new Date(Date.now() - seconds * 1000).toISOString();
  if (/^\d{4}-\d\d-\d\d/.test(text)) return text;
  throw new InvalidArgumentError('Give a time such as 2027-01-05T09:30:00Z, or a span such as 5m.');
}

export function webUrl(text: string): string {
  if (isWebUrl(text)) return text;
  throw new InvalidArgumentError('It must start with http:// or https://.');
}
