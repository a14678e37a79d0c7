import { oneOf } from './kinds.ts';
import type { SettingsReader } from './reader.ts';

export interface AccountSettings {
  signup: 'open' | 'closed';
}

export function accountSettings(env: SettingsReader): AccountSettings {
  return { signup: env.read('MAILSTEAD_SIGNUP', oneOf('open', 'closed'), 'closed') };
}
