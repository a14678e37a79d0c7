import { cidr, count, duration, listOf } from './kinds.ts';
import type { SettingsReader } from './reader.ts';
import type { ServerSettings } from './server.ts';

export interface WebhookSettings {
  /** Private ranges that webhooks may reach, also over plain HTTP. */
  allow: string[];
  /** Requests in flight in one worker. Past it, each endpoint still gets one. */
  concurrency: number;
  /** Requests in flight from one worker to one endpoint. */
  endpointConcurrency: number;
  /** How long an endpoint has to answer. */
  timeoutMs: number;
  /** The wait before each retry, give or take a tenth. */
  retryDelaysMs: number[];
  /** Deliveries in a row that may use up their retries before the webhook is FAILED. */
  failureLimit: number;
  /** How long after a worker dies its attempts are due again. */
  leaseMs: number;
  /** How long a rotated secret goes on signing, unless the request says otherwise. */
  secretOverlapMs: number;
  /** How long a delivery is kept, sent or not. */
  retentionMs: number;
  /** Subscriptions that the address-keyed API makes for one mailbox. */
  maxSubscriptions: number;
}

export function webhookSettings(env: SettingsReader, server: ServerSettings): WebhookSettings {
  return {
    allow: env.read(
      'MAILSTEAD_WEBHOOK_ALLOW',
      listOf(cidr),
      server.domainIsSet ? 'none' : '127.0.0.0/8,::1',
    ),
    concurrency: env.read('MAILSTEAD_WEBHOOK_CONCURRENCY', count, '500'),
    endpointConcurrency: env.read('MAILSTEAD_WEBHOOK_ENDPOINT_CONCURRENCY', count, '64'),
    timeoutMs: env.read('MAILSTEAD_WEBHOOK_TIMEOUT', duration, '15s'),
    retryDelaysMs: env.read('MAILSTEAD_WEBHOOK_RETRIES', listOf(duration), '1m,5m,30m,2h,12h'),
    failureLimit: env.read('MAILSTEAD_WEBHOOK_FAILURE_LIMIT', count, '10'),
    leaseMs: env.read('MAILSTEAD_WEBHOOK_LEASE', duration, '5s'),
    secretOverlapMs: env.read('MAILSTEAD_WEBHOOK_SECRET_OVERLAP', duration, '24h'),
    retentionMs: env.read('MAILSTEAD_WEBHOOK_RETENTION', duration, '30d'),
    maxSubscriptions: env.read('MAILSTEAD_MAX_SUBSCRIPTIONS', count, '20'),
  };
}
