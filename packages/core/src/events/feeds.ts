import type { MailEvent } from '@mailstead/events';
import { repeat } from '@mailstead/runtime';
import { type Caller, inScope } from '../caller.ts';
import type { Core } from '../core.ts';
import { eventTopic } from '../ledger/ledger.ts';
import { Feed } from './feed.ts';
import { readHeads } from './positions.ts';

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
  readonly #feeds = new Map<string, { feed: Feed; stopListening: () => void }>();
  readonly close: () => Promise<void>;
  #checking: Promise<void> | undefined;

  constructor(core: Core) {
    this.#core = core;
    this.close = repeat(core.log, 'check event logs', core.settings.streams.logCheckMs, () => {
      for (const { feed } of this.#feeds.values()) feed.dropKept();
      return this.#check();
    });
  }

  /**
   * Yields what the caller may see after the number `after`, at the consumer's pace, until `signal`
   * aborts. `after` must not be past the end of the log.
   */
  async *follow(
    caller: Caller,
    after: number,
    signal: AbortSignal,
  ): AsyncGenerator<FeedPage, void> {
    const feed = this.#join(caller.account.id);
    const earlierReads = feed.reads;
    try {
      for (let cursor = after; !signal.aborted;) {
        if (feed.endsAt(cursor)) {
          await feed.grown(signal);
          continue;
        }
        const page = await nextPage(feed, caller, cursor, earlierReads);
        if (!page || signal.aborted) continue;
        cursor = page.cursor;
        yield page;
      }
    } finally {
      this.#leave(caller.account.id);
    }
  }

  #join(accountId: string): Feed {
    let entry = this.#feeds.get(accountId);
    if (!entry) {
      const feed = new Feed(this.#core, accountId);
      const stopListening = this.#core.bus.news.listen(eventTopic(accountId), (sequence) => {
        if (sequence === null) this.#check().catch(() => undefined);
        else feed.advance(sequence);
      });
      entry = { feed, stopListening };
      this.#feeds.set(accountId, entry);
    }
    entry.feed.followers++;
    return entry.feed;
  }

  #leave(accountId: string): void {
    const entry = this.#feeds.get(accountId);
    if (!entry || --entry.feed.followers > 0) return;
    entry.stopListening();
    this.#feeds.delete(accountId);
  }

  #check(): Promise<void> {
    this.#checking ??= this.#advanceAll().finally(() => (this.#checking = undefined));
    return this.#checking;
  }

  async #advanceAll(): Promise<void> {
    if (this.#feeds.size === 0) return;
    for (const [accountId, head] of await readHeads(this.#core, [...this.#feeds.keys()]))
      this.#feeds.get(accountId)?.feed.advance(head);
  }
}

async function nextPage(
  feed: Feed,
  caller: Caller,
  cursor: number,
  earlierReads: number,
): Promise<FeedPage | null> {
  const stretch = await feed.read(cursor, earlierReads);
  if (!stretch || stretch.last === cursor) return null;
  return {
    events: stretch.events.filter(
      ({ sequence, mailbox }) => sequence > cursor && inScope(caller, mailbox.id),
    ),
    cursor: stretch.last,
    gap: stretch.first > cursor + 1,
  };
}
