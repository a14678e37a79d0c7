// Ten minutes at full speed, which is long enough for indexing, vacuum and checkpoints to take part.
import { startMailstead } from '../tests/support/mailstead.ts';
import { type Figures, median, report } from './harness/figures.ts';
import { countEvents, flood } from './harness/load.ts';
import { cpuMetersOf, memoryMb, throughput } from './harness/processes.ts';
import { option, scenario } from './harness/scenario.ts';

const SLICES = 20;
const seconds = option('minutes', 10) * 60;

await scenario(
  'soak',
  async (keep) => {
    // One stream hears it all, though a stream is normally asked to reconnect every few minutes.
    const app = keep(await startMailstead({ MAILSTEAD_STREAM_LIFETIME: `${seconds + 120}s` }));
    const events = keep(await countEvents(app.streamUrl));
    const meters = await cpuMetersOf(app);
    const { pid, output } = app.process();

    const slices: Figures[] = [];
    while (slices.length < SLICES) {
      const figures = await throughput(meters, async () =>
        events.hear(await flood(app, { seconds: seconds / SLICES })),
      );
      const [{ unindexed }] = await app.sql(
        'SELECT count(*)::int AS unindexed FROM search_backlog',
      );
      const slice = { ...figures, MB: memoryMb(pid), unindexed };
      report(`slice ${slices.push(slice)} of ${SLICES}`, slice);
      output.stdout = '';
    }

    const ofQuarter = (quarter: number, label: string) =>
      median(
        slices
          .slice((quarter - 1) * (SLICES / 4), quarter * (SLICES / 4))
          .map((each) => each[label]),
      );
    const growth = (label: string) => ofQuarter(4, label) / ofQuarter(2, label);
    const [rate, memory] = [growth('per s'), growth('MB')];
    report(
      'last quarter / second',
      { 'times the rate': rate, 'times the memory': memory },
      { text: 'at least 0.8, and at most 1.1', met: rate >= 0.8 && memory <= 1.1 },
    );
  },
  seconds + 120,
);
