// Whether a reply costs more once its thread is long.
import { randomUUID } from 'node:crypto';
import { startMailstead } from '../tests/support/mailstead.ts';
import { medianOfRounds, report } from './harness/figures.ts';
import { countEvents, flood, letter } from './harness/load.ts';
import { cpuMetersOf, throughput } from './harness/processes.ts';
import { option, scenario } from './harness/scenario.ts';

const length = option('replies', 5000);
const fifth = Math.ceil(length / 5);

/** Each letter answers the one before it, and names the first and the last ten, as mail clients do. */
function conversation() {
  const ids: string[] = [];
  const subject = `Re: ${randomUUID()}`;
  return () => {
    const references = [...new Set([...ids.slice(0, 1), ...ids.slice(-10)])];
    const id = `<${randomUUID()}@example.com>`;
    ids.push(id);
    return letter({ Subject: subject, 'Message-ID': id, References: references.join(' ') });
  };
}

await scenario('thread', async (keep) => {
  const app = keep(await startMailstead());
  const events = keep(await countEvents(app.streamUrl));
  const meters = await cpuMetersOf(app);

  const figures = await medianOfRounds(async () => {
    const next = conversation();
    const send = (messages: number) =>
      throughput(meters, async () => events.hear(await flood(app, { messages }, next)));
    const first = (await send(fifth))['per s'];
    await send(length - 2 * fifth);
    const last = (await send(fifth))['per s'];
    return { 'per s in the first fifth': first, 'in the last': last, times: last / first };
  });
  const [{ shortest }] = await app.sql(
    `SELECT min("messageCount") AS shortest FROM threads WHERE "mergedIntoId" IS NULL`,
  );
  if (shortest !== length) throw new Error(`A thread holds ${shortest} of ${length} messages`);
  report(`${length} in one thread`, figures, { text: 'at least 0.8', met: figures.times >= 0.8 });
});
