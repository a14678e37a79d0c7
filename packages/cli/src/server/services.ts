import type { Core } from '@mailstead/core';
import type { Service } from '@mailstead/runtime';

/** In the order in which they are offered a request: the API takes every path that is left. */
export const SERVICE_NAMES = ['sender', 'webhooks', 'ingest', 'realtime', 'api'] as const;
export type ServiceName = (typeof SERVICE_NAMES)[number];

export const START_SERVICE: Record<ServiceName, (core: Core) => Promise<Service>> = {
  sender: async (core) => (await import('@mailstead/sender')).startSender(core),
  webhooks: async (core) => (await import('@mailstead/webhooks')).startWebhooks(core),
  ingest: async (core) => (await import('@mailstead/ingest')).startIngest(core),
  realtime: async (core) => (await import('@mailstead/realtime')).startRealtime(core),
  api: async (core) => (await import('@mailstead/api')).startApi(core),
};
