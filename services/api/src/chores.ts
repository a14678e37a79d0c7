import type { Core } from '@mailstead/core';
import { pruneNotices } from '@mailstead/core/accounts';
import { checkPendingDomains } from '@mailstead/core/domains';
import { sweepBlobs } from '@mailstead/core/files';
import { startSearchIndexer } from '@mailstead/core/search';
import { pruneSendRecords } from '@mailstead/core/sending';
import { repeat } from '@mailstead/runtime';

const PRUNE_INTERVAL_MS = 60_000;

/** Upkeep of the stores. Each chore is safe to run in any number of API processes at once. */
export function startChores(core: Core): () => Promise<void> {
  const { log, settings } = core;
  const stops = [
    startSearchIndexer(core, settings.search),
    repeat(log, 'sweep blobs', settings.sweepIntervalMs, () => sweepBlobs(core)),
    repeat(log, 'check domains', settings.domains.checkIntervalMs, () => checkPendingDomains(core)),
    repeat(log, 'prune notices', 60 * PRUNE_INTERVAL_MS, () => pruneNotices(core)),
    repeat(log, 'prune send records', PRUNE_INTERVAL_MS, () => pruneSendRecords(core)),
  ];
  return async () => {
    await Promise.all(stops.map((stop) => stop()));
  };
}
