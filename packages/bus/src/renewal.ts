// BullMQ sets up each connection once and keeps the outcome. After a failure there, a queue rejects
// every call for good, and a running worker retries on microtasks, which freezes the process.
// So neither is used before it is ready, and one that fails to get ready is replaced.
import { pause } from '@mailstead/runtime';
import { type IQueueBackend, type Job, Worker } from 'bullmq';

export const RETRY_MS = 500;

interface Client {
  waitUntilReady(): Promise<unknown>;
  close(force?: boolean): Promise<void>;
}

export interface Renewing<T> {
  /** Rejects when the client cannot get ready. The next call then tries a new one. */
  ready(): Promise<T>;
  /** Makes no more clients, and gives the last one, ready or not, for closing. */
  end(): T | undefined;
}

export function renewing<T extends Client>(open: () => T): Renewing<T> {
  let client: T | undefined;
  let ready: Promise<T> | undefined;

  async function prepare(fresh: T): Promise<T> {
    client = fresh;
    try {
      await fresh.waitUntilReady();
      return fresh;
    } catch (error) {
      await fresh.close(true).catch(() => undefined);
      if (client === fresh) client = ready = undefined;
      throw error;
    }
  }

  return {
    ready: () => (ready ??= prepare(open())),
    end() {
      const last = client;
      client = undefined;
      ready = Promise.reject(new Error('The queues are closed'));
      ready.catch(() => undefined);
      return last;
    },
  };
}

/** Runs the first worker that gets ready, until it is closed. */
export async function runWhenReady(
  workers: Renewing<{ run(): Promise<void> }>,
  stopping: AbortSignal,
  onError: (error: unknown) => void,
): Promise<void> {
  while (!stopping.aborted) {
    await workers
      .ready()
      .then((worker) => worker.run())
      .catch(onError);
    await pause(RETRY_MS, stopping);
  }
}

/** BullMQ pauses only after a refused connection, and would hammer a store that fails otherwise. */
export class PacedWorker<Data, B extends IQueueBackend, C> extends Worker<
  Data,
  void,
  string,
  B,
  never,
  C
> {
  protected override async moveToActive(
    token: string,
    name?: string,
  ): Promise<Job<Data, void, string, never>> {
    try {
      return await super.moveToActive(token, name);
    } catch (error) {
      await this.delay(RETRY_MS);
      throw error;
    }
  }
}
