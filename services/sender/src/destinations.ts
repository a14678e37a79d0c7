import type { Settings } from '@mailstead/runtime';
import pLimit, { type LimitFunction } from 'p-limit';

/** A relay, or the mail servers of one domain. */
export interface Destination {
  name: string;
  /** Transfers that it gets at once. */
  connections: number;
}

export interface Transfer<T> {
  isLarge: boolean;
  run: () => Promise<T>;
  /** Called if it waits or runs for so long that it should make way for other mail. */
  onSlow: () => void;
}

interface Line {
  turns: LimitFunction;
  largeTurns: LimitFunction;
  /** Transfers that wait or run. */
  size: number;
  /** When one last ended, or the first began. */
  movedAt: number;
}

type Limits = Pick<
  Settings['delivery'],
  'largeConcurrency' | 'maxTransfers' | 'maxSlowTransfers' | 'slowAfterMs'
>;

/** Gives each destination a line of its own, so that one that hangs delays only its own mail. */
export class Destinations {
  readonly #limits: Limits;
  readonly #lines = new Map<string, Line>();
  readonly #turns: LimitFunction;
  readonly #largeTurns: LimitFunction;
  #slowCount = 0;

  constructor(limits: Limits) {
    this.#limits = limits;
    this.#turns = pLimit(limits.maxTransfers);
    this.#largeTurns = pLimit(limits.largeConcurrency);
  }

  /** Runs a transfer in its turn. Null when it would have to wait, and too many do already. */
  async enter<T>(destination: Destination, transfer: Transfer<T>): Promise<T | null> {
    const { slowAfterMs, maxSlowTransfers } = this.#limits;
    const line = this.#lines.get(destination.name) ?? this.#newLine(destination);
    const isFull = line.size >= destination.connections;
    const mustWait = isFull || this.#turns.pendingCount > 0;
    if (mustWait && this.#slowCount >= maxSlowTransfers) return null;

    let isSlow = false;
    const isStuck = isFull && performance.now() - line.movedAt > slowAfterMs;
    const timer = setTimeout(
      () => {
        isSlow = true;
        this.#slowCount++;
        transfer.onSlow();
      },
      isStuck ? 0 : slowAfterMs,
    );
    this.#lines.set(destination.name, line);
    line.size++;
    try {
      return await this.#inTurn(line, transfer);
    } finally {
      clearTimeout(timer);
      if (isSlow) this.#slowCount--;
      line.movedAt = performance.now();
      if (--line.size === 0) this.#lines.delete(destination.name);
    }
  }

  #newLine({ connections }: Destination): Line {
    const largeTurns = pLimit(Math.ceil(this.#limits.largeConcurrency / 2));
    return { turns: pLimit(connections), largeTurns, size: 0, movedAt: performance.now() };
  }

  #inTurn<T>(line: Line, { isLarge, run }: Transfer<T>): Promise<T> {
    const start = (): Promise<T> => line.turns(() => this.#turns(run));
    return isLarge ? line.largeTurns(() => this.#largeTurns(start)) : start();
  }
}
