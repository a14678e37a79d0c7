import { option } from './scenario.ts';

/** Readings by the label that they are printed under. */
export type Figures = Record<string, number>;

export function percentile(values: number[], rank: number) {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor((sorted.length * rank) / 100))] ?? NaN;
}

export const median = (values: number[]) => percentile(values, 50);

/** Runs `round` to warm up (`--warmups`), then `--rounds` times, and gives each figure's median. */
export async function medianOfRounds<T extends Figures>(
  round: () => Promise<T>,
  warmups = 1,
): Promise<T> {
  for (let left = option('warmups', warmups); left > 0; left--) await round();
  const rounds = [await round()];
  while (rounds.length < option('rounds', 3)) rounds.push(await round());
  const medians = Object.keys(rounds[0]).map((label) => [
    label,
    median(rounds.map((figures) => figures[label])),
  ]);
  return Object.fromEntries(medians);
}

function rounded(value: number) {
  return value.toLocaleString('en-US', { maximumFractionDigits: Math.abs(value) < 100 ? 2 : 0 });
}

/** Prints one line of results. */
export function report(name: string, figures: Figures, target?: { text: string; met: boolean }) {
  const readings = Object.entries(figures).map(([label, value]) => `${rounded(value)} ${label}`);
  const verdict = target ? `  [${target.met ? 'met' : 'MISSED'}: ${target.text}]` : '';
  console.log(`  ${name.padEnd(30)} ${readings.join(', ')}${verdict}`);
}
