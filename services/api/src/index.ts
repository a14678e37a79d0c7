import type { Core } from '@mailstead/core';
import type { Service } from '@mailstead/runtime';
import { createApp } from './app.ts';
import { startChores } from './chores.ts';

export function startApi(core: Core): Service {
  const stopping = new AbortController();
  const app = createApp(core, stopping.signal);
  const stopChores = startChores(core, stopping.signal);
  return {
    handleRequest(request, response) {
      app(request, response);
      return true;
    },
    stop() {
      stopping.abort();
      return stopChores();
    },
  };
}
