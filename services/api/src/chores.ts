import type { Core } from '@mailstead/core';
import { pruneNotices } from '@mailstead/core/accounts';
import { checkPendingDomains } from '@mailstead/core/domains';
import { sweepBlobs } from '@mailstead/core/files';
import {
  expireEvents,
  expireMessages,
  expireSessions,
  expireUploads,
} from '@mailstead/core/retention';
import { startSearchIndexer } from '@mailstead/core/search';
import { pruneSendRecords } from '@mailstead/core/sending';
import { repeat } from '@mailstead/runtime';

const PRUNE_INTERVAL_MS = 60_000;
const EXPIRIES = {
  events: expireEvents,
  messages: expireMessages,
  sessions: expireSessions,
  uploads: expireUploads,
};

/** Upkeep of the stores. Each chore is safe to run in any number of API processes at once. */
export function startChores(core: Core, stopping: AbortSignal): () => Promise<void> {
  const { log, settings } = core;
  const stops = [
    startSearchIndexer(core, settings.search),
    repeat(log, 'sweep blobs', settings.sweepIntervalMs, () => sweepBlobs(core)),
    repeat(log, 'check domains', settings.domains.checkIntervalMs, () => checkPendingDomains(core)),
    repeat(log, 'prune notices', 60 * PRUNE_INTERVAL_MS, () => pruneNotices(core)),
    repeat(log, 'prune send records', PRUNE_INTERVAL_MS, () => pruneSendRecords(core)),
    ...Object.entries(EXPIRIES).map(([name, expire]) =>
      repeat(log, `expire ${name}`, settings.retention.intervalMs, () => expire(core, stopping)),
    ),
  ];
  return async () => {
    await Promise.all(stops.map((stop) => stop()));
  };
}
