import { createHash } from 'node:crypto';
import { SERVICES } from '../support/mailstead.ts';

const KINDS = [
  ...SERVICES.map((service) => `${service} kill` as const),
  'postgres crash',
  'postgres restart',
  'redis restart',
  'redis flush',
  'blobs cut',
] as const;

export type Fault = (typeof KINDS)[number] | 'postgres hang' | 'redis hang' | 'blobs hang';

export interface Plan {
  seed: string;
  /** Inbound and outbound together. */
  messages: number;
  blobs: 's3' | 'folder';
  /** The faults of a burst overlap. */
  bursts: Fault[][];
}

/** A number from 0 up to 1 that depends only on its arguments. */
export function chance(...labels: unknown[]) {
  return createHash('sha256').update(labels.join()).digest().readUInt32BE() / 2 ** 32;
}

function shuffled<T>(items: readonly T[], seed: string) {
  return items.toSorted((a, b) => chance(seed, a) - chance(seed, b));
}

/** Every kind once, in bursts of about `size` that each strike a target only once. */
function round(seed: string, size: number) {
  const targetOf = (fault: Fault) => fault.split(' ')[0];
  const bursts: Fault[][] = [];
  for (const fault of shuffled(KINDS, seed)) {
    const open = bursts.find(
      (burst, index) =>
        burst.length < size - 1 + Math.floor(3 * chance(seed, index)) &&
        burst.every((other) => targetOf(other) !== targetOf(fault)),
    );
    if (open) open.push(fault);
    else bursts.push([fault]);
  }
  return bursts;
}

/** No kill shares a burst with a hang, since it would end the very calls that might wait for ever. */
export function planRun(size: 'short' | 'full', seed: string): Plan {
  if (size === 'short') {
    const bursts = round(seed, 3).concat([['postgres hang', 'redis hang']]);
    return { seed, messages: 600, blobs: 'folder', bursts };
  }
  const bursts = Array.from({ length: 10 }, (_, index) => round(`${seed} ${index}`, 4))
    .flat()
    .concat([['postgres hang'], ['redis hang'], ['blobs hang']]);
  const order = shuffled([...bursts.keys()], seed);
  return { seed, messages: 20_000, blobs: 's3', bursts: order.map((index) => bursts[index]) };
}
