import { z } from 'zod';
import { StartupError } from '../errors.ts';
import { cidr, count, duration, listOf, oneOf, port, text, url } from './kinds.ts';
import type { SettingsReader } from './reader.ts';
import type { ServerSettings } from './server.ts';

export type Outbound = { kind: 'sandbox' } | { kind: 'direct' } | { kind: 'relay'; url: string };

export interface DeliverySettings {
  outbound: Outbound;
  /** Messages that one worker handles at once, not counting those whose transfer is slow. */
  concurrency: number;
  /** Transfers of over 1 MB at once, since each is held in memory. One destination gets half. */
  largeConcurrency: number;
  /** Transfers to all outside destinations at once. */
  maxTransfers: number;
  /** A transfer that has waited or run for this long is slow. */
  slowAfterMs: number;
  /** With this many slow transfers, mail that would have to wait is left for its next retry. */
  maxSlowTransfers: number;
  /** How long a silent worker keeps its messages before another takes them. */
  leaseMs: number;
  /** The wait before each retry. The last one repeats. */
  retryDelaysMs: number[];
  /** The age at which a recipient that is still deferred becomes FAILED. */
  retryForMs: number;
  /** For connecting, and for the server's greeting. */
  connectTimeoutMs: number;
  /** The longest silence of a server once it has greeted us. */
  replyTimeoutMs: number;
  /** `mailbox` is for relays that accept no envelope sender but the From address. */
  returnPath: 'signed' | 'mailbox';
  /** Connections that one worker keeps to the relay. */
  relayConnections: number;
  /** Signs the delivery webhooks of the relay's provider. */
  relayWebhookSecret: string | undefined;
  /** Connections that one worker makes to a domain's mail servers at once. */
  directConnections: number;
  /** The port that direct delivery dials. */
  directPort: number;
  /** Ranges that direct delivery may reach though private. */
  directAllow: string[];
}

function isRelayUrl(value: string): boolean {
  if (!url('smtp', 'smtps').safeParse(value).success) return false;
  const { hostname, username, password, search } = new URL(value);
  try {
    decodeURIComponent(`${username}:${password}`);
    return hostname !== '' && search === '';
  } catch {
    return false;
  }
}

const outbound = text
  .refine(
    (value) => value === 'sandbox' || value === 'direct' || isRelayUrl(value),
    'must be sandbox, direct, or a relay as smtp[s]://user:password@host:port, ' +
      'with the password percent-encoded and no query',
  )
  .transform((value): Outbound =>
    value === 'sandbox' || value === 'direct' ? { kind: value } : { kind: 'relay', url: value },
  );

const delays = listOf(duration).refine((list) => list.length > 0, 'must list at least one wait');

const webhookSecret = text.refine(
  (value) => !value.startsWith('whsec_') || z.base64().min(4).safeParse(value.slice(6)).success,
  "must be the whole signing secret, as the relay's provider shows it",
);

export function deliverySettings(env: SettingsReader, server: ServerSettings): DeliverySettings {
  const chosen = env.optional('MAILSTEAD_OUTBOUND', outbound);
  // A real domain with the sandbox left on by accident would swallow mail without a sign.
  if (server.domainIsSet && !chosen) {
    throw new StartupError('MAILSTEAD_OUTBOUND must be set once MAILSTEAD_DOMAIN is');
  }
  return {
    outbound: chosen ?? { kind: 'sandbox' },
    concurrency: env.read('MAILSTEAD_SEND_CONCURRENCY', count, '50'),
    largeConcurrency: env.read('MAILSTEAD_SEND_LARGE_CONCURRENCY', count, '4'),
    maxTransfers: env.read('MAILSTEAD_SEND_MAX_TRANSFERS', count, '500'),
    slowAfterMs: env.read('MAILSTEAD_SEND_SLOW_AFTER', duration, '1s'),
    maxSlowTransfers: env.read('MAILSTEAD_SEND_MAX_SLOW', count, '2000'),
    leaseMs: env.read('MAILSTEAD_SEND_LEASE', duration, '10s'),
    retryDelaysMs: env.read('MAILSTEAD_SEND_RETRIES', delays, '15s,1m,5m,15m,30m,1h,2h'),
    retryForMs: env.read('MAILSTEAD_SEND_RETRY_FOR', duration, '3d'),
    connectTimeoutMs: env.read('MAILSTEAD_SEND_CONNECT_TIMEOUT', duration, '30s'),
    // RFC 5321 §4.5.3.2.6: giving up sooner on the reply to the final dot risks a repeat.
    replyTimeoutMs: env.read('MAILSTEAD_SEND_REPLY_TIMEOUT', duration, '10m'),
    returnPath: env.read('MAILSTEAD_RETURN_PATH', oneOf('signed', 'mailbox'), 'signed'),
    relayConnections: env.read('MAILSTEAD_RELAY_CONNECTIONS', count, '10'),
    relayWebhookSecret: env.optional('MAILSTEAD_RELAY_WEBHOOK_SECRET', webhookSecret),
    directConnections: env.read('MAILSTEAD_DIRECT_CONNECTIONS', count, '10'),
    directPort: env.read('MAILSTEAD_DIRECT_PORT', port, '25'),
    directAllow: env.read('MAILSTEAD_DIRECT_ALLOW', listOf(cidr), 'none'),
  };
}
