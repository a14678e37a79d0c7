import type { Core } from '@mailstead/core';
import { sweepBlobs } from '@mailstead/core/files';
import { repeat, type Service } from '@mailstead/runtime';
import { createApp } from './app.ts';

export function startApi(core: Core): Service {
  const app = createApp(core);
  const stop = repeat(core.log, 'sweep blobs', core.settings.sweepIntervalMs, () =>
    sweepBlobs(core),
  );
  return {
    handleRequest(request, response) {
      app(request, response);
      return true;
    },
    stop,
  };
}
