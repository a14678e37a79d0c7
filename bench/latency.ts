// From the end of DATA to the event at an SSE client, at a steady 200 messages a second.
import { startCluster, startMailstead } from '../tests/support/mailstead.ts';
import { medianOfRounds, report } from './harness/figures.ts';
import { latencyTarget, openLatencyProbe } from './harness/latency.ts';
import { option, scenario } from './harness/scenario.ts';

const layouts = { start: startMailstead, 'five processes': startCluster };

for (const [name, start] of Object.entries(layouts)) {
  await scenario(name, async (keep) => {
    const probe = keep(await openLatencyProbe(keep(await start())));
    const figures = await medianOfRounds(() => probe.round(200, option('seconds', 3)), 3);
    report(name, figures, latencyTarget(figures));
  });
}
