import { Resolver } from 'node:dns/promises';

/** Every lookup goes through this, so that settings and tests decide who answers. */
export type Dns = Pick<
  Resolver,
  'resolve4' | 'resolve6' | 'resolveMx' | 'resolveTxt' | 'resolveCname' | 'resolvePtr'
>;

export function createDns(servers: string[]): Dns {
  const resolver = new Resolver({ timeout: 2000, tries: 2 });
  if (servers.length > 0) resolver.setServers(servers);
  return resolver;
}
