import { duration } from './kinds.ts';
import type { SettingsReader } from './reader.ts';
import type { ServerSettings } from './server.ts';

export interface DomainSettings {
  /** How often the DNS records of unverified domains are checked. */
  checkIntervalMs: number;
}

export function domainSettings(env: SettingsReader, _server: ServerSettings): DomainSettings {
  return { checkIntervalMs: env.read('MAILSTEAD_DOMAIN_CHECK_INTERVAL', duration, '5m') };
}
