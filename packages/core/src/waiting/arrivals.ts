import type { Core } from '../core.ts';
import { eventTopic } from '../ledger/ledger.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';

interface Waiter {
  mailboxId: string;
  wake: () => void;
}

const watches = new Map<string, AccountWatch>();

/** Calls `wake` when mail has reached the mailbox since it was opened. Returns what ends the watch. */
export function watchArrivals(core: Core, mailbox: OpenMailbox, wake: () => void): () => void {
  const { id, eventSequence } = mailbox.caller.account;
  const watch = watches.get(id) ?? new AccountWatch(core, id, eventSequence);
  const waiter = { mailboxId: mailbox.id, wake };
  watches.set(id, watch);
  watch.waiters.add(waiter);
  return () => {
    watch.waiters.delete(waiter);
    if (watch.waiters.size > 0) return;
    watch.stop();
    watches.delete(id);
  };
}

/**
 * News names only an account. One read of its log tells all its waiters whose mailbox is meant, so
 * that a message does not cost a query for each of them.
 */
class AccountWatch {
  readonly waiters = new Set<Waiter>();
  readonly stop: () => void;
  readonly #core: Core;
  readonly #accountId: string;
  #seen: bigint;
  #isReading = false;
  #isStale = false;

  constructor(core: Core, accountId: string, seen: bigint) {
    this.#core = core;
    this.#accountId = accountId;
    this.#seen = seen;
    const catchUp = (): void => void this.#catchUp();
    const stopListening = core.bus.news.listen(eventTopic(accountId), catchUp);
    // News can be lost.
    const timer = setInterval(catchUp, core.settings.streams.logCheckMs);
    this.stop = () => {
      stopListening();
      clearInterval(timer);
    };
  }

  async #catchUp(): Promise<void> {
    this.#isStale = true;
    if (this.#isReading) return;
    this.#isReading = true;
    while (this.#isStale && this.waiters.size > 0) {
      this.#isStale = false;
      await this.#read().catch((err: unknown) =>
        this.#core.log.debug({ err }, 'could not read the event log'),
      );
    }
    this.#isReading = false;
  }

  async #read(): Promise<void> {
    const arrivals = await this.#core.db.$queryRaw<{ mailboxId: string; sequence: bigint }[]>`
      SELECT "mailboxId", max(sequence) AS sequence FROM events
      WHERE "accountId" = ${this.#accountId}::uuid AND sequence > ${this.#seen} AND type = 'message.received'
      GROUP BY 1 ORDER BY 2`;
    this.#seen = arrivals.at(-1)?.sequence ?? this.#seen;
    const reached = new Set(arrivals.map(({ mailboxId }) => mailboxId));
    for (const { mailboxId, wake } of this.waiters) if (reached.has(mailboxId)) wake();
  }
}
