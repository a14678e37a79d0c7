import { setTimeout as sleep } from 'node:timers/promises';

/** A caller who waits this long has been left hanging. It is loose, to hold on a busy machine. */
export const HANG_MS = 30_000;

/** The outcome of a call whose connection was refused or broke. */
export const NO_ANSWER = 'no answer';

export interface Call {
  protocol: 'SMTP' | 'HTTP';
  /** A status, or `NO_ANSWER`. */
  outcome: string;
  detail: string;
  ms: number;
  /** Whether a store hung at any time during the call. */
  duringHang: boolean;
}

export type Calls = ReturnType<typeof recordCalls>;

/** Every attempt that a client makes, with its outcome and how long that took. */
export function recordCalls() {
  const all: Call[] = [];
  const open = new Map<Promise<unknown>, { duringHang: boolean }>();
  let hanging = false;

  return {
    all,
    async make<T extends { outcome: string; detail: string }>(
      protocol: Call['protocol'],
      attempt: () => Promise<T>,
    ) {
      const started = performance.now();
      const answer = attempt().catch((error) => ({ outcome: NO_ANSWER, detail: String(error) }));
      const circumstances = { duringHang: hanging };
      open.set(answer, circumstances);
      const { outcome, detail } = await answer;
      open.delete(answer);
      const ms = Math.round(performance.now() - started);
      all.push({ protocol, outcome, detail: detail.slice(0, 200), ms, ...circumstances });
      return { outcome, detail };
    },
    /** Resolves when the calls that are open now have ended, or at the limit. */
    answered: (limitMs: number) =>
      Promise.race([Promise.all(open.keys()), sleep(limitMs, undefined, { ref: false })]),
    setHanging(value: boolean) {
      hanging = value;
      if (hanging) for (const circumstances of open.values()) circumstances.duringHang = true;
    },
  };
}
