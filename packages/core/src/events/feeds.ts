import type { MailEvent } from '@mailstead/events';
import { pause, repeat } from '@mailstead/runtime';
import { type Caller, inScope } from '../caller.ts';
import type { Core } from '../core.ts';
import { eventTopic } from '../ledger/ledger.ts';
import { type LogPage, readLog } from './log.ts';

const PAGE_EVENTS = 200;
const RETRY_MS = 250;

/** One account's log, as the followers in this process share it. */
interface Feed {
  /** The newest number known to be committed. */
  head: number;
  followers: number;
  sleepers: Set<() => void>;
  /** By cursor, so that followers at the same place share one read and one set of events. */
  reads: Map<number, Promise<LogPage>>;
  stopListening: () => void;
}

export interface FeedPage {
  events: MailEvent[];
  /** The number that the follower has now passed, seen or not. */
  cursor: number;
  /** Events between the last page and this one have expired. */
  gap: boolean;
}

/**
 * Follows event logs. Replay and live delivery are the same read at the follower's own cursor, so
 * there is no seam between them. News only says when to read, and a periodic check covers its loss.
 */
export class EventFeeds {
  readonly #core: Core;
  readonly #feeds = new Map<string, Feed>();
  readonly close: () => Promise<void>;
  #checking: Promise<void> | undefined;

  constructor(core: Core) {
    this.#core = core;
    this.close = repeat(core.log, 'check event logs', core.settings.streams.logCheckMs, () =>
      this.#check(),
    );
  }

  /** Yields what the caller may see after the number `after`, at the consumer's pace, until `signal` aborts. */
  async *follow(
    caller: Caller,
    after: number,
    signal: AbortSignal,
  ): AsyncGenerator<FeedPage, void> {
    const accountId = caller.account.id;
    const feed = this.#join(accountId);
    try {
      // The first read is unprompted: it finds what was committed before anyone listened.
      for (let cursor = after, caughtUp = false; !signal.aborted;) {
        if (caughtUp && cursor >= feed.head) {
          await sleep(feed, signal);
          continue;
        }
        const head = feed.head;
        const page = await this.#read(accountId, feed, cursor);
        if (!page) {
          await pause(RETRY_MS, signal);
          continue;
        }
        const gap = (page.span?.first ?? head + 1) > cursor + 1;
        cursor = page.span?.last ?? Math.max(cursor, head);
        caughtUp ||= !page.span;
        if (page.span || gap)
          yield {
            events: page.events.filter(({ mailbox }) => inScope(caller, mailbox.id)),
            cursor,
            gap,
          };
      }
    } finally {
      this.#leave(accountId, feed);
    }
  }

  /** Null while the database is away. */
  async #read(accountId: string, feed: Feed, cursor: number): Promise<LogPage | null> {
    const shared = feed.reads.get(cursor);
    const read =
      shared ??
      readLog(this.#core, accountId, cursor, PAGE_EVENTS).finally(() => feed.reads.delete(cursor));
    feed.reads.set(cursor, read);
    try {
      const page = await read;
      // Another follower's read may have begun before the newest commit, so its emptiness proves nothing.
      return shared && !page.span ? await this.#read(accountId, feed, cursor) : page;
    } catch (err) {
      this.#core.log.debug({ err, accountId }, 'could not read the event log');
      return null;
    }
  }

  #join(accountId: string): Feed {
    const feed: Feed = this.#feeds.get(accountId) ?? {
      head: 0,
      followers: 0,
      sleepers: new Set(),
      reads: new Map(),
      stopListening: this.#core.bus.news.listen(eventTopic(accountId), (sequence) => {
        if (sequence === null) this.#check().catch(() => undefined);
        else advance(feed, sequence);
      }),
    };
    this.#feeds.set(accountId, feed);
    feed.followers++;
    return feed;
  }

  #leave(accountId: string, feed: Feed): void {
    if (--feed.followers > 0) return;
    feed.stopListening();
    this.#feeds.delete(accountId);
  }

  #check(): Promise<void> {
    this.#checking ??= this.#readHeads().finally(() => (this.#checking = undefined));
    return this.#checking;
  }

  async #readHeads(): Promise<void> {
    if (this.#feeds.size === 0) return;
    const heads = await this.#core.db.$queryRaw<{ id: string; eventSequence: bigint }[]>`
      SELECT id, "eventSequence" FROM accounts WHERE id = ANY(${[...this.#feeds.keys()]}::uuid[])`;
    for (const { id, eventSequence } of heads) {
      const feed = this.#feeds.get(id);
      if (feed) advance(feed, Number(eventSequence));
    }
  }
}

function advance(feed: Feed, head: number): void {
  if (head <= feed.head) return;
  feed.head = head;
  for (const wake of feed.sleepers) wake();
}

function sleep({ sleepers }: Feed, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      sleepers.delete(wake);
      signal.removeEventListener('abort', wake);
      resolve();
    };
    sleepers.add(wake);
    signal.addEventListener('abort', wake);
  });
}
