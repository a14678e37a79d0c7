import { StartupError } from '../errors.ts';
import { count, text, url } from './kinds.ts';
import type { SettingsReader } from './reader.ts';
import type { ServerSettings } from './server.ts';

export type Outbound = { kind: 'sandbox' } | { kind: 'relay'; url: string };

export interface DeliverySettings {
  outbound: Outbound;
  concurrency: number;
}

const outbound = text
  .refine(
    (value) => value === 'sandbox' || url('smtp', 'smtps').safeParse(value).success,
    'must be sandbox, or the smtp:// or smtps:// URL of a relay',
  )
  .transform((value): Outbound =>
    value === 'sandbox' ? { kind: value } : { kind: 'relay', url: value },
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
  };
}
