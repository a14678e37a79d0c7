import { duration } from './kinds.ts';
import type { SettingsReader } from './reader.ts';

export interface AgentSettings {
  /** How long reading the text of one attachment may take. */
  extractionTimeoutMs: number;
}

export function agentSettings(env: SettingsReader): AgentSettings {
  return { extractionTimeoutMs: env.read('MAILSTEAD_EXTRACTION_TIMEOUT', duration, '20s') };
}
