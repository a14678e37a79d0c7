import { cidr, duration, listOf, size, text, url } from './kinds.ts';
import type { SettingsReader } from './reader.ts';

export interface ApiSettings {
  /** The largest JSON body of a request that carries mail. */
  maxRequestBytes: number;
  downloadUrlLifetimeMs: number;
  /** Of the URLs that the address and inbox routes redirect to. */
  shortDownloadUrlLifetimeMs: number;
  /** The origins of pages that may call the API and the event stream, or `*`. */
  corsOrigins: string[];
  /** Only from these is X-Forwarded-For believed. */
  trustedProxies: string[];
}

const origin = text
  .refine(
    (value) => value === '*' || url('http', 'https').safeParse(value).success,
    'must list origins such as https://app.example.com, or be *',
  )
  .transform((value) => (value === '*' ? value : new URL(value).origin));

export function apiSettings(env: SettingsReader): ApiSettings {
  return {
    maxRequestBytes: env.read('MAILSTEAD_MAX_REQUEST_SIZE', size, '48MB'),
    downloadUrlLifetimeMs: env.read('MAILSTEAD_DOWNLOAD_URL_LIFETIME', duration, '24h'),
    shortDownloadUrlLifetimeMs: env.read('MAILSTEAD_SHORT_DOWNLOAD_URL_LIFETIME', duration, '15m'),
    corsOrigins: env.read('MAILSTEAD_CORS_ORIGINS', listOf(origin), 'none'),
    trustedProxies: env.read('MAILSTEAD_TRUSTED_PROXIES', listOf(cidr), 'none'),
  };
}
