import { duration } from './kinds.ts';
import type { SettingsReader } from './reader.ts';

export interface StreamSettings {
  heartbeatMs: number;
  /** How often a gateway reads the log unprompted, in case news of an event was lost. */
  logCheckMs: number;
}

export function streamSettings(env: SettingsReader): StreamSettings {
  return {
    heartbeatMs: env.read('MAILSTEAD_STREAM_HEARTBEAT', duration, '30s'),
    logCheckMs: env.read('MAILSTEAD_STREAM_CHECK_INTERVAL', duration, '2s'),
  };
}
