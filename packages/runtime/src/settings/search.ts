import { duration } from './kinds.ts';
import type { SettingsReader } from './reader.ts';

export interface SearchSettings {
  /** How often the indexer looks for new mail. A search does not wait for it. */
  indexIntervalMs: number;
  /** How long the indexer leaves mail unindexed so as not to slow a burst that is arriving. */
  maxIndexLagMs: number;
}

export function searchSettings(env: SettingsReader): SearchSettings {
  return {
    indexIntervalMs: env.read('MAILSTEAD_INDEX_INTERVAL', duration, '5s'),
    maxIndexLagMs: env.read('MAILSTEAD_MAX_INDEX_LAG', duration, '1m'),
  };
}
