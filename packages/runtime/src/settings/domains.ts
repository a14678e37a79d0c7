import { duration, text } from './kinds.ts';
import type { SettingsReader } from './reader.ts';
import type { ServerSettings } from './server.ts';

export interface DomainSettings {
  /** How often the DNS records of unverified domains are checked. */
  checkIntervalMs: number;
  /** The SPF mechanisms that name whoever hands over our mail: this server, or its relay. */
  spfMechanisms: string[];
  /** False on a laptop with no settings, where not even a DNS question leaves the machine. */
  asksDns: boolean;
}

const spfMechanisms = text
  .transform((value) => value.trim().split(/[\s,]+/))
  .refine(
    (terms) => terms.every((term) => /^(?:include|a|mx|ip4|ip6|exists):[!-~]+$/i.test(term)),
    'must list SPF mechanisms such as include:amazonses.com or ip4:192.0.2.1',
  );

export function domainSettings(env: SettingsReader, server: ServerSettings): DomainSettings {
  return {
    checkIntervalMs: env.read('MAILSTEAD_DOMAIN_CHECK_INTERVAL', duration, '5m'),
    spfMechanisms: env.read('MAILSTEAD_SPF', spfMechanisms, `a:${server.hostname}`),
    asksDns: server.domainIsSet || server.dnsServers.length > 0,
  };
}
