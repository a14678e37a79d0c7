import { count, duration, oneOf, size, text, url } from './kinds.ts';
import type { SettingsReader } from './reader.ts';

export interface AccountSettings {
  signup: 'open' | 'closed';
  /** This and the next two are per IP address. */
  signupsPerHour: number;
  slugChecksPerMinute: number;
  /** Also per email address, so that nobody's inbox can be flooded. */
  resendsPerHour: number;
  /** Password attempts in 15 minutes, per IP address and per email address. */
  signInAttempts: number;
  /** Per account. */
  supportRequestsPerHour: number;
  verificationLifetimeMs: number;
  /** Where `POST /v1/support` goes. Default: the first account's oldest mailbox. */
  supportEmail: string | undefined;
  /** How long the verification, welcome and support mail that the platform sent is kept. */
  platformMailLifetimeMs: number;
  /** A JSON file that changes or adds plans. */
  plansFile: string | undefined;
  /** The operator's payment page. Without it, only the operator can change a plan. */
  checkoutUrl: string | undefined;
  checkoutLifetimeMs: number;
  /** Active keys per account. */
  maxKeys: number;
  maxUploadBytes: number;
  /** How many messages a deletion removes each time that it takes the account's lock. */
  deletionBatchSize: number;
}

const emailAddress = text.regex(/^[^\s@]+@[^\s@]+$/, 'must be an email address');

export function accountSettings(env: SettingsReader): AccountSettings {
  return {
    signup: env.read('MAILSTEAD_SIGNUP', oneOf('open', 'closed'), 'closed'),
    signupsPerHour: env.read('MAILSTEAD_SIGNUPS_PER_HOUR', count, '5'),
    slugChecksPerMinute: env.read('MAILSTEAD_SLUG_CHECKS_PER_MINUTE', count, '30'),
    resendsPerHour: env.read('MAILSTEAD_RESENDS_PER_HOUR', count, '5'),
    signInAttempts: env.read('MAILSTEAD_SIGN_IN_ATTEMPTS', count, '20'),
    supportRequestsPerHour: env.read('MAILSTEAD_SUPPORT_REQUESTS_PER_HOUR', count, '10'),
    verificationLifetimeMs: env.read('MAILSTEAD_VERIFICATION_LIFETIME', duration, '1h'),
    supportEmail: env.optional('MAILSTEAD_SUPPORT_EMAIL', emailAddress),
    platformMailLifetimeMs: env.read('MAILSTEAD_PLATFORM_MAIL_LIFETIME', duration, '7d'),
    plansFile: env.optional('MAILSTEAD_PLANS_FILE', text),
    checkoutUrl: env.optional('MAILSTEAD_CHECKOUT_URL', url('https', 'http')),
    checkoutLifetimeMs: env.read('MAILSTEAD_CHECKOUT_LIFETIME', duration, '24h'),
    maxKeys: env.read('MAILSTEAD_MAX_API_KEYS', count, '10000'),
    maxUploadBytes: env.read('MAILSTEAD_MAX_UPLOAD_SIZE', size, '25MB'),
    deletionBatchSize: env.read('MAILSTEAD_DELETION_BATCH', count, '500'),
  };
}
