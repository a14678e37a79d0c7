import type { Core } from '@mailstead/core';
import { sweepBlobs } from '@mailstead/core/files';
import { repeat } from '@mailstead/runtime';

/** Upkeep of the stores. Each chore is safe to run in any number of API processes at once. */
export function startChores(core: Core): () => Promise<void> {
  const { log, settings } = core;
  const stops = [repeat(log, 'sweep blobs', settings.sweepIntervalMs, () => sweepBlobs(core))];
  return async () => {
    await Promise.all(stops.map((stop) => stop()));
  };
}
