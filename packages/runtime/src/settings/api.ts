import { duration, size } from './kinds.ts';
import type { SettingsReader } from './reader.ts';

export interface ApiSettings {
  /** The largest JSON body of a request that carries mail. */
  maxRequestBytes: number;
  downloadUrlLifetimeMs: number;
}

export function apiSettings(env: SettingsReader): ApiSettings {
  return {
    maxRequestBytes: env.read('MAILSTEAD_MAX_REQUEST_SIZE', size, '48MB'),
    downloadUrlLifetimeMs: env.read('MAILSTEAD_DOWNLOAD_URL_LIFETIME', duration, '24h'),
  };
}
