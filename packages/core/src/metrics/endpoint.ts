import type { ServerResponse } from 'node:http';
import { bearerToken, pathOf, runChecks, sendJson, type Service } from '@mailstead/runtime';
import type { Core } from '../core.ts';
import { sha256 } from '../hash.ts';
import { storeChecks } from '../open.ts';
import { measureQueues } from './queues.ts';

/** Answers `/metrics`. Queues are the same from every process, so only some need measure them. */
export function serveMetrics(core: Core, { withQueues }: { withQueues: boolean }): Service {
  const { settings, log, metrics } = core;
  // Comparing hashes takes a time that says nothing about the token.
  const accepted = [settings.metricsToken, settings.adminKey].flatMap((token) =>
    token ? sha256(token) : [],
  );

  async function scrape(response: ServerResponse): Promise<void> {
    const stores = await runChecks(storeChecks(core));
    for (const [store, state] of Object.entries(stores))
      metrics.storeUp.set({ store }, state === 'ok' ? 1 : 0);
    const queues = withQueues && stores.database === 'ok' ? await measureQueues(core) : [];
    metrics.queueDepth.reset();
    metrics.queueAge.reset();
    for (const { queue, ageSeconds, ...depths } of queues) {
      metrics.queueAge.set({ queue }, ageSeconds);
      for (const [state, depth] of Object.entries(depths))
        metrics.queueDepth.set({ queue, state }, depth);
    }
    const text = await metrics.render();
    response.writeHead(200, { 'Content-Type': metrics.contentType }).end(text);
  }

  return {
    handleRequest(request, response) {
      if (pathOf(request) !== '/metrics') return false;
      if (accepted.includes(sha256(bearerToken(request) ?? ''))) {
        scrape(response).catch((err: unknown) => {
          log.warn({ err }, 'could not gather metrics');
          sendJson(response, 503, { error: 'Metrics could not be gathered; try again shortly' });
        });
      } else {
        sendJson(response.setHeader('WWW-Authenticate', 'Bearer'), 401, {
          error: 'Send MAILSTEAD_METRICS_TOKEN or the admin key as "Authorization: Bearer <token>"',
        });
      }
      return true;
    },
    stop: () => Promise.resolve(),
  };
}
