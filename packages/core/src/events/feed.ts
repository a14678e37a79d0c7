import { setTimeout as sleep } from 'node:timers/promises';
import type { MailEvent } from '@mailstead/events';
import type { Core } from '../core.ts';
import { isOutage } from '../errors.ts';
import { readLog } from './log.ts';

const PAGE_EVENTS = 200;
const KEPT_STRETCHES = 8;
const RETRY_MS = 250;

/** The log from just past the number `after` up to `last`. */
export interface Stretch {
  after: number;
  last: number;
  /** The oldest number that had not expired. */
  first: number;
  events: MailEvent[];
}

/** A read, with its place among all the reads of its feed. */
interface Numbered<T> {
  number: number;
  result: T;
}

/** One account's log, as its followers in this process share it: one read, and one set of events, for all. */
export class Feed {
  followers = 0;
  /** How many reads have begun. */
  reads = 0;
  readonly #core: Core;
  readonly #accountId: string;
  /** The newest number known to be committed. */
  #head = 0;
  /** False until a read has met the end of the log, since news tells only of later commits. */
  #knowsHead = false;
  readonly #sleepers = new Set<() => void>();
  /** By the number that they start after. */
  readonly #underWay = new Map<number, Numbered<Promise<Stretch | null>>>();
  /** The newest stretches, for followers that are a moment behind the others. */
  #kept: Numbered<Stretch>[] = [];

  constructor(core: Core, accountId: string) {
    this.#core = core;
    this.#accountId = accountId;
  }

  endsAt(cursor: number): boolean {
    return this.#knowsHead && cursor >= this.#head;
  }

  advance(head: number): void {
    if (head <= this.#head) return;
    this.#head = head;
    for (const wake of this.#sleepers) wake();
  }

  /** Resolves when the log grows, or `signal` aborts. */
  grown(signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        this.#sleepers.delete(wake);
        signal.removeEventListener('abort', wake);
        resolve();
      };
      this.#sleepers.add(wake);
      signal.addEventListener('abort', wake);
    });
  }

  /**
   * A stretch that goes on from `cursor`, or null after a failure. The first `tooOld` reads are not
   * shared: they began before the follower came, and may hold a message that it knows to be deleted.
   */
  read(cursor: number, tooOld: number): Stretch | Promise<Stretch | null> {
    const kept = this.#kept.find(
      ({ number, result }) => number > tooOld && result.after <= cursor && cursor < result.last,
    );
    const shared = kept ?? this.#underWay.get(cursor);
    if (shared && shared.number > tooOld) return shared.result;

    const number = ++this.reads;
    const result = this.#load(cursor, number).finally(() => {
      if (this.#underWay.get(cursor)?.number === number) this.#underWay.delete(cursor);
    });
    this.#underWay.set(cursor, { number, result });
    return result;
  }

  dropKept(): void {
    this.#kept = [];
  }

  async #load(after: number, number: number): Promise<Stretch | null> {
    // Taken first: whatever is missing up to here has expired, and is not merely late.
    const head = this.#head;
    try {
      const { events, span } = await readLog(this.#core, this.#accountId, after, PAGE_EVENTS);
      if (!span) {
        const last = Math.max(after, head);
        this.#knowsHead = true;
        this.advance(last);
        return { after, first: last + 1, last, events };
      }
      const result = { after, ...span, events };
      this.advance(span.last);
      if (this.followers > 1 && span.last >= head)
        this.#kept = [{ number, result }, ...this.#kept].slice(0, KEPT_STRETCHES);
      return result;
    } catch (err) {
      const level = isOutage(err) ? 'debug' : 'error';
      this.#core.log[level]({ err, accountId: this.#accountId }, 'could not read the event log');
      await sleep(RETRY_MS);
      return null;
    }
  }
}
