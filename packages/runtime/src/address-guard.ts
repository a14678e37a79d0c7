import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';
import type { Dns } from './dns.ts';

/** Whether an outside party may make us connect to this IP address: it is public, or `allow` covers it. */
export function mayDial(address: string, allow: string[]): boolean {
  // process() unwraps an IPv4-mapped address, which reaches the same host.
  const ip = ipaddr.process(address);
  const isAllowed = allow.some((cidr) => {
    const range = ipaddr.parseCIDR(cidr);
    return range[0].kind() === ip.kind() && ip.match(range);
  });
  // RFC 4291 §2.4: only 2000::/3 is handed out for global use.
  const isGlobal = ip.kind() === 'ipv4' || ip.match(ipaddr.parseCIDR('2000::/3'));
  return isAllowed || (isGlobal && ip.range() === 'unicast');
}

/** A host's addresses, IPv4 first. Rejects with the resolver's error when it has none. */
export async function resolveHost(
  dns: Pick<Dns, 'resolve4' | 'resolve6'>,
  host: string,
): Promise<string[]> {
  const bare = host.replace(/^\[|\]$/g, '');
  if (isIP(bare)) return [bare];
  // RFC 6761 §6.3: these names mean loopback, and are never sent to a resolver.
  if (/(^|\.)localhost\.?$/i.test(host)) return ['127.0.0.1', '::1'];
  const [v4, v6] = await Promise.allSettled([dns.resolve4(host), dns.resolve6(host)]);
  const addresses = [v4, v6].flatMap((result) =>
    result.status === 'fulfilled' ? result.value : [],
  );
  if (addresses.length === 0 && v4.status === 'rejected') throw v4.reason;
  return addresses;
}
