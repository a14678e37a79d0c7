import type { Call } from './calls.ts';
import type { Evidence } from './evidence.ts';
import type { Run } from './run.ts';

const seconds = (ms: number) => `${(ms / 1000).toFixed(1)} s`;
const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

function timesOf(calls: Call[]) {
  const times = calls.map(({ ms }) => ms).sort((a, b) => a - b);
  if (times.length === 0) return 'none';
  return `${times.length}, median ${times[times.length >> 1]} ms, slowest ${times.at(-1)} ms`;
}

/** The figures of a run, one to a line. */
export function reportOf(run: Run, { relayed }: Evidence) {
  const { plan, traffic, audiences, calls, relay } = run;
  const faults = plan.bursts.flat();
  const kinds = [...new Set(faults)].sort();
  const sends = traffic.ledger.filter(({ direction }) => direction === 'OUTBOUND').length;
  const posts = audiences.map(({ heard }) => heard.webhook.map(({ sequence }) => sequence));
  const refusals = ['451', '503'].flatMap((status) =>
    [false, true].map((hung) => [
      `${status}, store ${hung ? 'hung' : 'down'}`,
      timesOf(calls.all.filter((call) => call.outcome === status && call.duringHang === hung)),
    ]),
  );
  const lines = Object.entries({
    Seed: plan.seed,
    Time: `${seconds(run.trafficMs)} of traffic, ${seconds(run.settleMs)} to settle`,
    Faults: `${faults.length} in ${plan.bursts.length} bursts`,
    Kinds: kinds.map((kind) => `${kind} ${faults.filter((f) => f === kind).length}`).join(', '),
    Accepted: `${traffic.counts.acknowledged - sends} over SMTP, ${sends} sends`,
    'With a file': traffic.ledger.filter(({ fileHash }) => fileHash).length,
    'Requests retried': traffic.counts.retried,
    'Repeats at the relay': relay.received.length - relayed.size,
    Events: sum(audiences.map(({ heard }) => heard.sse.length)),
    'Stream connections': sum(audiences.map(({ counts }) => counts.resumes)),
    'Repeated webhooks': sum(posts.map((numbers) => numbers.length - new Set(numbers).size)),
    ...Object.fromEntries(refusals),
    'Slowest call': `${calls.all.reduce((most, { ms }) => Math.max(most, ms), 0)} ms`,
    'Slowest recovery': seconds(Math.max(...run.recoveriesMs)),
  });
  return lines.map(([name, value]) => `${name.padEnd(22)}${value}\n`).join('');
}
