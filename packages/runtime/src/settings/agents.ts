import { count, duration, size } from './kinds.ts';
import type { SettingsReader } from './reader.ts';

export interface AgentSettings {
  /** How long reading the text of one attachment may take. */
  extractionTimeoutMs: number;
  /** How much memory the process that reads one attachment may hold. */
  extractionMemoryBytes: number;
  /** How many attachments one process reads at once. Others wait their turn. */
  extractionConcurrency: number;
  /** The largest attachment whose text is read. */
  extractionMaxBytes: number;
  /** Where the text of an attachment is cut, in characters. */
  extractionMaxLength: number;
}

export function agentSettings(env: SettingsReader): AgentSettings {
  return {
    extractionTimeoutMs: env.read('MAILSTEAD_EXTRACTION_TIMEOUT', duration, '20s'),
    extractionMemoryBytes: env.read('MAILSTEAD_EXTRACTION_MEMORY', size, '384MB'),
    extractionConcurrency: env.read('MAILSTEAD_EXTRACTION_CONCURRENCY', count, '2'),
    extractionMaxBytes: env.read('MAILSTEAD_EXTRACTION_MAX_SIZE', size, '10MB'),
    extractionMaxLength: env.read('MAILSTEAD_EXTRACTION_MAX_LENGTH', count, '1000000'),
  };
}
