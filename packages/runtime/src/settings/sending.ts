import { count, duration, size } from './kinds.ts';
import type { SettingsReader } from './reader.ts';

export interface SendingSettings {
  /** How long a send request waits for the worker's first result. */
  firstResultWaitMs: number;
  /** Of the composed MIME, in which files take a third more room. */
  maxMessageBytes: number;
  /** The same, for a forward. */
  maxForwardBytes: number;
  /** Of the files that come inside one request, together. */
  maxFileBytes: number;
  /** How many of those files. */
  maxFiles: number;
  /** To, Cc and Bcc together. */
  maxRecipients: number;
  /** Sends into one thread within `threadWindowMs`, on every plan. It ends reply loops. */
  threadLimit: number;
  threadWindowMs: number;
  /** How long an Idempotency-Key is remembered. */
  idempotencyLifetimeMs: number;
}

export function sendingSettings(env: SettingsReader): SendingSettings {
  return {
    firstResultWaitMs: env.read('MAILSTEAD_SEND_WAIT', duration, '5s'),
    maxMessageBytes: env.read('MAILSTEAD_MAX_SEND_SIZE', size, '40MB'),
    maxForwardBytes: env.read('MAILSTEAD_MAX_FORWARD_SIZE', size, '10MB'),
    maxFileBytes: env.read('MAILSTEAD_MAX_SEND_FILES_SIZE', size, '25MB'),
    maxFiles: env.read('MAILSTEAD_MAX_SEND_FILES', count, '100'),
    maxRecipients: env.read('MAILSTEAD_MAX_SEND_RECIPIENTS', count, '150'),
    threadLimit: env.read('MAILSTEAD_THREAD_SEND_LIMIT', count, '50'),
    threadWindowMs: env.read('MAILSTEAD_THREAD_SEND_WINDOW', duration, '24h'),
    idempotencyLifetimeMs: env.read('MAILSTEAD_IDEMPOTENCY_LIFETIME', duration, '24h'),
  };
}
