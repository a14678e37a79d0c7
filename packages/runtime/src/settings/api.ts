import { cidr, duration, listOf, size, text, url } from './kinds.ts';
import type { SettingsReader } from './reader.ts';

export interface ApiSettings {
  /** The largest JSON body of a request that carries mail. */
  maxRequestBytes: number;
  downloadUrlLifetimeMs: number;
  /** Of the URLs that the address and inbox routes redirect to. */
  shortDownloadUrlLifetimeMs: number;
  /** Of a sign-in to the console. */
  sessionLifetimeMs: number;
  /** Of the link that `mailstead start` prints. */
  signInLinkLifetimeMs: number;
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
    sessionLifetimeMs: env.read('MAILSTEAD_SESSION_LIFETIME', duration, '14d'),
    signInLinkLifetimeMs: env.read('MAILSTEAD_SIGN_IN_LINK_LIFETIME', duration, '1h'),
    corsOrigins: env.read('MAILSTEAD_CORS_ORIGINS', listOf(origin), 'none'),
    trustedProxies: env.read('MAILSTEAD_TRUSTED_PROXIES', listOf(cidr), 'none'),
  };
}
