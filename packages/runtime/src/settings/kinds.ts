// The kinds of value that settings take. Each message completes "MAILSTEAD_EXAMPLE ...".
import { domainToASCII } from 'node:url';
import ipaddr from 'ipaddr.js';
import { z } from 'zod';

export const text = z.string();

function wholeNumber(min: number, max = 1_000_000_000): z.ZodType<number> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z
    .string()
    .regex(/^\d+$/, error)
    .transform(Number)
    .pipe(z.number().min(min, error).max(max, error));
}

export const count = wholeNumber(1);
export const port = wholeNumber(1, 65535);
export const flag = z.stringbool({ error: 'must be on or off' });

export function oneOf<const T extends string>(...values: T[]): z.ZodType<T> {
  return z.enum(values, `must be one of ${values.join(', ')}`);
}

function quantity(units: Record<string, number>, error: string): z.ZodType<number> {
  return z
    .string()
    .transform((value) => {
      const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) ?([a-z]*)$/.exec(value.toLowerCase()) ?? [];
      return Math.round(Number(amount) * (units[unit] ?? NaN));
    })
    .pipe(z.number(error).positive(error));
}

/** In milliseconds. */
export const duration = quantity(
  { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 },
  'must be a duration such as 250ms, 30s, 5m, 2h or 30d',
);

/** In bytes. Units are powers of 1024. */
export const size = quantity(
  { '': 1, b: 1, kb: 2 ** 10, mb: 2 ** 20, gb: 2 ** 30 },
  'must be a size such as 512KB or 25MB',
);

/** Values between commas, or the word `none`. */
export function listOf<T>(item: z.ZodType<T, unknown>): z.ZodType<T[]> {
  return z
    .string()
    .transform((value): unknown[] =>
      value === 'none' ? [] : value.split(',').map((part) => part.trim()),
    )
    .pipe(z.array(item));
}

export function url(...protocols: string[]): z.ZodType<string> {
  return z
    .string()
    .refine(
      (value) => URL.canParse(value) && protocols.includes(new URL(value).protocol.slice(0, -1)),
      `must be a URL that starts with ${protocols.map((name) => `${name}://`).join(' or ')}`,
    );
}

/** In lower-case ASCII. */
export const domainName = z
  .string()
  .transform((value) => domainToASCII(value))
  .pipe(
    z.string().regex(/^([a-z0-9-]+\.)+[a-z0-9-]+$/, 'must be a domain name such as example.com'),
  );

/** A CIDR range. A lone address becomes the range that holds only it. */
export const cidr = z
  .string()
  .transform((value) =>
    value.includes('/') ? value : `${value}/${value.includes(':') ? 128 : 32}`,
  )
  .refine((value) => ipaddr.isValidCIDR(value), 'must list addresses or ranges such as 10.0.0.0/8');

export function secret(minLength: number): z.ZodType<string> {
  return z
    .string()
    .min(minLength, `must have at least ${minLength} characters`)
    .regex(/^[\x21-\x7e]+$/, 'must be printable ASCII without spaces');
}
