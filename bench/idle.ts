// What `start` uses with nothing to do, PostgreSQL aside.
import { setTimeout as sleep } from 'node:timers/promises';
import { startMailstead } from '../tests/support/mailstead.ts';
import { report } from './harness/figures.ts';
import { cpuMs, memoryMb } from './harness/processes.ts';
import { option, scenario } from './harness/scenario.ts';

/** V8 gives back the garbage of start-up after some seconds of quiet. */
const SETTLE_SECONDS = 12;
const seconds = option('seconds', 10);

await scenario('idle', async (keep) => {
  const { pid } = keep(await startMailstead()).process();
  report('just started', { MB: memoryMb(pid) });
  await sleep(SETTLE_SECONDS * 1000);
  const before = cpuMs(pid);
  await sleep(seconds * 1000);
  const [MB, percent] = [memoryMb(pid), (cpuMs(pid) - before) / (seconds * 10)];
  report(
    'idle',
    { MB, '% of a core': percent },
    { text: 'under 200 and 1', met: MB < 200 && percent < 1 },
  );
});
