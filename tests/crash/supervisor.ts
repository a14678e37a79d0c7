import { setTimeout as sleep } from 'node:timers/promises';
import { type Cluster, type SERVICES, spawnMailstead } from '../support/mailstead.ts';
import { until } from '../support/until.ts';

export type Service = (typeof SERVICES)[number];
export type Supervisor = ReturnType<typeof supervise>;

export const RECOVERY_MS = 120_000;

/**
 * Does what a container's restart policy does, and no more: it starts a killed service again, as
 * often as a store that is down makes it refuse to start.
 */
export function supervise({ services, settings }: Cluster) {
  const running = { ...services };
  const doomed = new Set<number>();
  /** The last words of each process that served, and then ended unasked. */
  const deaths: string[] = [];
  let stopped = false;

  function watch(service: Service) {
    const { pid, exited, output } = running[service];
    void exited.then(() => {
      if (stopped || doomed.has(pid)) return;
      deaths.push(`${service}: ${output.stdout.slice(-1500)}${output.stderr.slice(-1500)}`);
      return start(service);
    });
  }

  async function start(service: Service) {
    const { url } = running[service];
    while (!stopped) {
      const started = spawnMailstead(['run', service], {
        ...settings,
        MAILSTEAD_HTTP_PORT: new URL(url).port,
      });
      running[service] = started;
      let hasEnded = false;
      void started.exited.then(() => (hasEnded = true));
      await until(service, () => hasEnded || answers(`${url}/healthz`), RECOVERY_MS);
      if (!hasEnded) return watch(service);
      await sleep(500);
    }
  }

  for (const service of Object.keys(running)) watch(service as Service);
  return {
    deaths,
    async kill(service: Service) {
      doomed.add(running[service].pid);
      await running[service].stop('SIGKILL');
      await start(service);
    },
    async allReady() {
      for (const [service, { url }] of Object.entries(running))
        await until(`${service} to be ready`, () => answers(`${url}/readyz`), RECOVERY_MS);
    },
    async stop() {
      stopped = true;
      await Promise.all(Object.values(running).map((process) => process.stop('SIGKILL')));
    },
  };
}

async function answers(url: string) {
  const response = await fetch(url);
  await response.arrayBuffer();
  return response.ok;
}
