import type { RateLimit } from '@mailstead/bus';
import ipaddr from 'ipaddr.js';
import type { Core } from '../core.ts';
import { RefusedError } from '../errors.ts';

export interface Throttle extends RateLimit {
  /** Completes "The limit is 5 ...". */
  unit: string;
}

/** Counts one use, and returns how many are left. */
export async function throttle({ bus }: Core, rule: Throttle, subject: string): Promise<number> {
  const { allowed, remaining, resetAt } = await bus.rateLimits.consume(rule, subject);
  if (allowed) return remaining;
  throw new RefusedError(
    { kind: 'rate-limited', limit: rule.limit, resetAt, isQuota: false },
    `The limit is ${rule.limit} ${rule.unit}: try again at ${resetAt.toISOString()}`,
  );
}

/**
 * What a per-address limit counts by. An IPv6 client holds a whole /64 (RFC 4291 §2.5.4). All that
 * cannot be read share one count, so that nonsense dodges nothing.
 */
export function networkOf(ip: string | undefined = ''): string {
  // Some proxies append the client's port.
  const host = /^\[(.+)\](?::\d+)?$/.exec(ip)?.[1] ?? ip.replace(/^([\d.]+):\d+$/, '$1');
  if (!ipaddr.isValid(host)) return 'unknown';
  const address = ipaddr.process(host);
  if (address instanceof ipaddr.IPv4) return address.toString();
  const groups = address.parts.slice(0, 4).map((part) => part.toString(16));
  return `${groups.join(':')}::/64`;
}
