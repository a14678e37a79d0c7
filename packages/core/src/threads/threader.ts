import type { Thread, ThreadKey } from '@mailstead/db';
import { v7 as uuid } from 'uuid';
import { DAY_MS } from '../calendar.ts';
import type { Threadable, ThreadKeys } from './keys.ts';
import { addToSummary, type Summable } from './summary.ts';

const SUBJECT_WINDOW_MS = 30 * DAY_MS;

export interface Placing extends Threadable, Summable {
  /** `new` opens a thread whatever the headers say; an id joins that thread. */
  thread?: 'new' | { id: string };
}

/** Decides threads for a group of messages in memory, from the rows that their keys lead to. */
export class Threader {
  readonly changedThreads = new Set<Thread>();
  readonly changedKeys = new Map<string, ThreadKey>();
  readonly #threads: Map<string, Thread>;
  readonly #keys: Map<string, ThreadKey>;

  constructor(threads: Thread[], keys: ThreadKey[]) {
    this.#threads = new Map(threads.map((thread) => [thread.id, thread]));
    this.#keys = new Map(keys.map((key) => [key.key, key]));
  }

  place(message: Placing, keys: ThreadKeys): Thread {
    const thread = this.#choose(message, keys) ?? this.#open(message);
    addToSummary(thread, message);
    this.changedThreads.add(thread);
    this.#remember(keys, thread.id, message.createdAt);
    return thread;
  }

  /** The thread with this id, or the one that it was merged into. */
  current(id: string | undefined): Thread | undefined {
    const thread = id === undefined ? undefined : this.#threads.get(id);
    return thread?.mergedIntoId ? this.current(thread.mergedIntoId) : thread;
  }

  #choose(message: Placing, keys: ThreadKeys): Thread | undefined {
    if (message.thread === 'new') return undefined;
    if (message.thread) return this.current(message.thread.id);

    const named = keys.ancestors.map(
      ({ plain, withSubject }) => this.#keys.get(withSubject) ?? this.#keys.get(plain),
    );
    const own = this.#keys.get(keys.own.withSubject) ?? this.#keys.get(keys.own.plain);
    const parent = named.find((key) => key?.subjectHash);
    const copy = own?.subjectHash === keys.subjectHash ? own : undefined;
    // Threads whose replies came before this message, or before one of its ancestors.
    const waiting = [own, ...named].flatMap(
      (key) => (key?.subjectHash === null && this.current(key.threadId)) || [],
    );

    const thread =
      this.current((parent ?? copy)?.threadId) ?? waiting[0] ?? this.#bySubject(message, keys);
    for (const other of waiting) {
      if (!thread || other === thread) continue;
      other.mergedIntoId = thread.id;
      this.changedThreads.add(other);
    }
    return thread;
  }

  #bySubject({ createdAt }: Placing, { isReply, subjects }: ThreadKeys): Thread | undefined {
    if (!isReply) return undefined;
    const [newest] = subjects
      .flatMap((key) => this.#keys.get(key) ?? [])
      .filter(({ seenAt }) => createdAt.getTime() - seenAt.getTime() <= SUBJECT_WINDOW_MS)
      .sort((a, b) => b.seenAt.getTime() - a.seenAt.getTime());
    return this.current(newest?.threadId);
  }

  #open({ mailbox, blocked, createdAt }: Placing): Thread {
    const thread: Thread = {
      id: uuid(),
      mailboxId: mailbox.id,
      subject: '',
      participants: [],
      messageCount: 0,
      unreadCount: 0,
      folder: blocked ? 'blocked' : 'inbox',
      mergedIntoId: null,
      lastMessageAt: createdAt,
      createdAt,
    };
    this.#threads.set(thread.id, thread);
    return thread;
  }

  #remember(
    { own, ancestors, subjects, subjectHash }: ThreadKeys,
    threadId: string,
    seenAt: Date,
  ): void {
    const set = (key: string, hash: string | null): void => {
      const row = { key, threadId, subjectHash: hash, seenAt };
      this.#keys.set(key, row);
      this.changedKeys.set(key, row);
    };
    const earlier = this.#keys.get(own.plain)?.subjectHash;
    set(earlier && earlier !== subjectHash ? own.withSubject : own.plain, subjectHash);
    for (const { plain } of ancestors) if (!this.#keys.has(plain)) set(plain, null);
    for (const key of subjects) set(key, null);
  }
}
