import { isIP, isIPv6 } from 'node:net';
import { resolve } from 'node:path';
import envPaths from 'env-paths';
import { StartupError } from '../errors.ts';
import { count, domainName, duration, listOf, oneOf, port, secret, text, url } from './kinds.ts';
import type { SettingsReader } from './reader.ts';

export interface ServerSettings {
  host: string;
  httpPort: number;
  /** Without a trailing slash. */
  publicUrl: string;
  dataDir: string;
  /** The platform's mail domain. */
  domain: string;
  /** False on a laptop, where defaults keep everything on the machine. */
  domainIsSet: boolean;
  /** The name that this server gives itself over SMTP. */
  hostname: string;
  apiKey: string | undefined;
  adminKey: string | undefined;
  /** Opens `/metrics`, and nothing else. The admin key opens it too. */
  metricsToken: string | undefined;
  secret: string | undefined;
  databaseUrl: string | undefined;
  databasePoolSize: number;
  redisUrl: string | undefined;
  s3Url: string | undefined;
  /** Empty for the system's. */
  dnsServers: string[];
  logLevel: 'debug' | 'info' | 'warn' | 'error' | 'silent';
  /** How often workers look in the database for work that the queue has lost. */
  sweepIntervalMs: number;
  shutdownTimeoutMs: number;
}

const dnsServer = text.refine(
  (value) => isIP(value) > 0 || isIP(value.replace(/:\d+$/, '').replace(/^\[|\]$/g, '')) > 0,
  'must list IP addresses, each with an optional port',
);

/** The address at which this machine reaches a server that listens on `host`. */
export function reachableHost(host: string): string {
  if (host === '0.0.0.0' || host === '::') return '127.0.0.1';
  return isIPv6(host) ? `[${host}]` : host;
}

export function serverSettings(env: SettingsReader): ServerSettings {
  const host = env.read(
    'MAILSTEAD_HOST',
    text.regex(/^[\w.:-]+$/, 'must be an IP address or a host name'),
    '127.0.0.1',
  );
  const httpPort = env.read('MAILSTEAD_HTTP_PORT', port, '8025');
  const givenDomain = env.optional('MAILSTEAD_DOMAIN', domainName);
  const domain = givenDomain ?? 'mailstead.test';
  const apiKey = env.optional('MAILSTEAD_API_KEY', secret(8));
  const adminKey = env.optional('MAILSTEAD_ADMIN_KEY', secret(8));
  if (adminKey && adminKey === apiKey) {
    throw new StartupError('MAILSTEAD_ADMIN_KEY must differ from MAILSTEAD_API_KEY');
  }

  return {
    host,
    httpPort,
    publicUrl: env
      .read(
        'MAILSTEAD_PUBLIC_URL',
        url('http', 'https'),
        `http://${reachableHost(host)}:${httpPort}`,
      )
      .replace(/\/+$/, ''),
    dataDir: resolve(
      env.read('MAILSTEAD_DATA_DIR', text, envPaths('mailstead', { suffix: '' }).data),
    ),
    domain,
    domainIsSet: givenDomain !== undefined,
    hostname: env.read('MAILSTEAD_HOSTNAME', domainName, domain),
    apiKey,
    adminKey,
    metricsToken: env.optional('MAILSTEAD_METRICS_TOKEN', secret(8)),
    secret: env.optional('MAILSTEAD_SECRET', secret(16)),
    databaseUrl: env.optional('DATABASE_URL', url('postgres', 'postgresql')),
    databasePoolSize: env.read('MAILSTEAD_DATABASE_POOL', count, '10'),
    redisUrl: env.optional('REDIS_URL', url('redis', 'rediss')),
    s3Url: env.optional('S3_URL', url('https', 'http')),
    dnsServers: env.optional('MAILSTEAD_DNS_SERVERS', listOf(dnsServer)) ?? [],
    logLevel: env.read(
      'MAILSTEAD_LOG_LEVEL',
      oneOf('debug', 'info', 'warn', 'error', 'silent'),
      'info',
    ),
    sweepIntervalMs: env.read('MAILSTEAD_SWEEP_INTERVAL', duration, '5s'),
    shutdownTimeoutMs: env.read('MAILSTEAD_SHUTDOWN_TIMEOUT', duration, '25s'),
  };
}
