import { duration } from './kinds.ts';
import type { SettingsReader } from './reader.ts';

export interface SendingSettings {
  /** How long a send request waits for the worker's first result. */
  firstResultWaitMs: number;
}

export function sendingSettings(env: SettingsReader): SendingSettings {
  return { firstResultWaitMs: env.read('MAILSTEAD_SEND_WAIT', duration, '5s') };
}
