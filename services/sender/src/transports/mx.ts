import type { Outcome } from '@mailstead/core/delivery';
import { type Dns, errorCode, errorMessage, mayDial, resolveHost } from '@mailstead/runtime';

/** RFC 5321 §5.1 allows a limit, without which one domain's records could hold a worker for hours. */
const MAX_TARGETS = 5;

export interface Target {
  host: string;
  /** Resolved and checked. Dialling the name instead would allow a second, different answer. */
  ip: string;
}

/** The servers to try in order, or what becomes of the mail since there are none. */
export type Route = { targets: Target[] } | { outcome: Omit<Outcome, 'address'> };

type MxDns = Pick<Dns, 'resolveMx' | 'resolve4' | 'resolve6'>;

export async function findRoute(dns: MxDns, domain: string, allow: string[]): Promise<Route> {
  let hosts: string[] | null;
  try {
    hosts = await exchangesOf(dns, domain);
  } catch (error) {
    if (errorCode(error) === 'ENOTFOUND') return dead(`550 5.1.2 ${domain} does not exist`);
    return deferred(`The MX lookup failed: ${errorMessage(error)}`);
  }
  if (hosts?.length === 0) return dead(`556 5.1.10 ${domain} takes no mail (null MX)`);

  // RFC 5321 §5.1: without MX records, the domain is its own mail server.
  const lookups = await Promise.allSettled(
    (hosts ?? [domain.replace(/^\[ipv6:/, '[')]).map(async (host) =>
      (await resolveHost(dns, host)).map((ip) => ({ host, ip })),
    ),
  );
  const found = lookups.flatMap((lookup) => (lookup.status === 'fulfilled' ? lookup.value : []));
  const targets = spread(found.filter(({ ip }) => mayDial(ip, allow)));
  if (targets.length > 0) return { targets };

  const failure = lookups.find((lookup) => lookup.status === 'rejected');
  if (found.length > 0 && !failure) {
    const reply = `The mail server of ${domain} has a private address outside MAILSTEAD_DIRECT_ALLOW`;
    return { outcome: { status: 'FAILED', reply } };
  }
  if (!hosts && errorCode(failure?.reason) === 'ENODATA') {
    return { outcome: { status: 'BOUNCED', reply: `550 5.4.4 ${domain} has no mail server` } };
  }
  return deferred(`No mail server of ${domain} could be found: ${errorMessage(failure?.reason)}`);
}

/** Null when there are no MX records, and empty for a null MX (RFC 7505). */
async function exchangesOf(dns: MxDns, domain: string): Promise<string[] | null> {
  if (domain.startsWith('[')) return null;
  const records = await dns.resolveMx(domain).catch((error: unknown) => {
    if (errorCode(error) === 'ENODATA') return [];
    throw error;
  });
  if (records.length === 0) return null;
  // RFC 5321 §5.1: equal preferences are tried in random order.
  return records
    .filter(({ exchange }) => exchange !== '' && exchange !== '.')
    .map(({ exchange, priority }) => ({ exchange, order: priority + Math.random() }))
    .sort((a, b) => a.order - b.order)
    .slice(0, MAX_TARGETS)
    .map(({ exchange }) => exchange);
}

/** Keeps the order, but never lets one host's many addresses crowd out a backup host. */
function spread(targets: Target[]): Target[] {
  const isFirst = (target: Target): boolean =>
    targets.find(({ host }) => host === target.host) === target;
  const spare = MAX_TARGETS - targets.filter(isFirst).length;
  const extras = targets.filter((target) => !isFirst(target)).slice(0, spare);
  return targets.filter((target) => isFirst(target) || extras.includes(target));
}

function dead(reply: string): Route {
  return { outcome: { status: 'BOUNCED', reply, suppress: true } };
}

function deferred(reply: string): Route {
  return { outcome: { status: 'QUEUED', reply } };
}
