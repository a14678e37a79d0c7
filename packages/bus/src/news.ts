import { pause } from '@mailstead/runtime';
import type { Redis } from 'ioredis';

/** Gets the number that was published, or null when news may have been missed. */
export type NewsListener = (value: number | null) => void;

/** Tells listeners that the database has something new. News can be lost, so they also look by themselves. */
export interface News {
  publish(topic: string, value: number): void;
  /** Returns what ends the listening. */
  listen(topic: string, listener: NewsListener): () => void;
  close(): Promise<void>;
}

const STREAM = 'mailstead:news';
const STREAM_LENGTH = 10_000;

class Listeners {
  readonly #byTopic = new Map<string, Set<NewsListener>>();

  add(topic: string, listener: NewsListener): () => void {
    const listeners = this.#byTopic.get(topic) ?? new Set();
    this.#byTopic.set(topic, listeners.add(listener));
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.#byTopic.delete(topic);
    };
  }

  tell(topic: string, value: number | null): void {
    for (const listener of this.#byTopic.get(topic) ?? []) listener(value);
  }

  warnAll(): void {
    for (const topic of this.#byTopic.keys()) this.tell(topic, null);
  }
}

export function localNews(): News {
  const listeners = new Listeners();
  return {
    publish: (topic, value) => listeners.tell(topic, value),
    listen: (topic, listener) => listeners.add(topic, listener),
    close: () => Promise.resolve(),
  };
}

async function readStream(reader: Redis, listeners: Listeners, closed: AbortSignal): Promise<void> {
  let position: string | undefined;
  while (!closed.aborted) {
    try {
      if (position === undefined) {
        const [newest] = await reader.xrevrange(STREAM, '+', '-', 'COUNT', 1);
        position = newest?.[0] ?? '0';
        listeners.warnAll();
      }
      const reply = await reader.xread('COUNT', 1000, 'BLOCK', 2000, 'STREAMS', STREAM, position);
      for (const [id, [topic = '', value]] of reply?.[0]?.[1] ?? []) {
        position = id;
        listeners.tell(topic, Number(value));
      }
    } catch {
      position = undefined;
      await pause(100, closed);
    }
  }
}

/** A process reads the stream once, however many listeners it has, and not at all with none. */
export function redisNews(redis: Redis): News {
  const listeners = new Listeners();
  const closing = new AbortController();
  let reader: Redis | undefined;
  let reading: Promise<void> | undefined;

  return {
    publish(topic, value) {
      redis.xadd(STREAM, 'MAXLEN', '~', STREAM_LENGTH, '*', topic, value).catch(() => undefined);
    },
    listen(topic, listener) {
      if (!reader && !closing.signal.aborted) {
        reader = redis
          .duplicate({ lazyConnect: false, commandTimeout: 5000 })
          .on('error', () => undefined);
        reading = readStream(reader, listeners, closing.signal);
      }
      return listeners.add(topic, listener);
    },
    async close() {
      closing.abort();
      reader?.disconnect();
      await reading;
    },
  };
}
