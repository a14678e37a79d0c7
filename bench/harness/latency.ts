import { setTimeout as sleep } from 'node:timers/promises';
import { percentile } from './figures.ts';
import { countEvents, letter, onConnections, submit } from './load.ts';

const CONNECTIONS = 20;

/** Times mail from the end of DATA to its event at an SSE client. */
export async function openLatencyProbe(app: { smtpPort: number; streamUrl: string }) {
  const endedAt: number[] = [];
  let delays: number[] = [];
  const events = await countEvents(app.streamUrl, (frame) => {
    const number = Number(/"subject":"Probe (\d+)"/.exec(frame)?.[1]);
    if (number in endedAt) delays.push(performance.now() - endedAt[number]);
  });

  /** Sends evenly, by the clock, so that a slow reply does not hold back the messages after it. */
  async function round(perSecond: number, seconds: number) {
    const [first, count, startedAt] = [endedAt.length, perSecond * seconds, performance.now()];
    delays = [];
    await onConnections(
      app,
      async (session, index) => {
        for (let turn = index; turn < count; turn += CONNECTIONS) {
          await sleep(Math.max(0, startedAt + (turn * 1000) / perSecond - performance.now()));
          const message = letter({ Subject: `Probe ${first + turn}` });
          await submit(session, message, () => (endedAt[first + turn] = performance.now()));
        }
      },
      CONNECTIONS,
    );
    const rate = (count * 1000) / (performance.now() - startedAt);
    await events.hear(count);
    return { 'ms p50': percentile(delays, 50), 'ms p99': percentile(delays, 99), 'per s': rate };
  }
  return { round, hear: events.hear, stop: events.stop };
}

export function latencyTarget(figures: { 'ms p50': number; 'ms p99': number }) {
  return {
    text: 'p50 under 10, p99 under 50',
    met: figures['ms p50'] < 10 && figures['ms p99'] < 50,
  };
}
