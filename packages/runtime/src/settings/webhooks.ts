import { cidr, count, duration, listOf } from './kinds.ts';
import type { SettingsReader } from './reader.ts';
import type { ServerSettings } from './server.ts';

export interface WebhookSettings {
  /** Ranges that webhooks may reach though private, also over plain HTTP. */
  allow: string[];
  concurrency: number;
  timeoutMs: number;
  /** The wait before each retry. */
  retryDelaysMs: number[];
}

export function webhookSettings(env: SettingsReader, server: ServerSettings): WebhookSettings {
  return {
    allow: env.read(
      'MAILSTEAD_WEBHOOK_ALLOW',
      listOf(cidr),
      server.domainIsSet ? 'none' : '127.0.0.0/8,::1',
    ),
    concurrency: env.read('MAILSTEAD_WEBHOOK_CONCURRENCY', count, '100'),
    timeoutMs: env.read('MAILSTEAD_WEBHOOK_TIMEOUT', duration, '15s'),
    retryDelaysMs: env.read('MAILSTEAD_WEBHOOK_RETRIES', listOf(duration), '1m,5m,30m,2h,12h'),
  };
}
