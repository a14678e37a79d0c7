import { duration } from './kinds.ts';
import type { SettingsReader } from './reader.ts';

export interface RetentionSettings {
  /** How far back a client can replay. An event that a webhook still waits for stays longer. */
  eventsMs: number;
  /** How long an upload that no message has used is kept. */
  uploadsMs: number;
  /** The age at which mail is deleted. Unset: never. */
  messagesMs: number | undefined;
  /** How often expired things are looked for. */
  intervalMs: number;
}

export function retentionSettings(env: SettingsReader): RetentionSettings {
  return {
    eventsMs: env.read('MAILSTEAD_EVENT_RETENTION', duration, '30d'),
    uploadsMs: env.read('MAILSTEAD_UPLOAD_RETENTION', duration, '7d'),
    messagesMs: env.optional('MAILSTEAD_MESSAGE_RETENTION', duration),
    intervalMs: env.read('MAILSTEAD_RETENTION_INTERVAL', duration, '10m'),
  };
}
