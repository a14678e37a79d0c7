import { errorMessage, type Logger, StartupError } from '@mailstead/runtime';
import { createPostgresBackend, type IQueueBackend, type JobsOptions, Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { reconnectDelay } from './redis.ts';
import { PacedWorker, renewing, type Renewing, RETRY_MS, runWhenReady } from './renewal.ts';

/** A pointer to a database row. The worker claims the row, so a stale or repeated job is harmless. */
export interface Job {
  id: string;
  /** The attempts that the row had when the job was made. */
  attempts: number;
}

/** News that a webhook has deliveries due. They wait in the database, however many there are. */
export interface WebhookJob {
  webhookId: string;
}

interface Jobs {
  send: Job;
  webhook: WebhookJob;
}

export type QueueName = keyof Jobs;

export interface Queues {
  /** Adds the jobs that the queue does not hold yet. A failure is only logged: the sweeper tries again. */
  add<N extends QueueName>(name: N, jobs: Jobs[N][], delayMs?: number): Promise<void>;
  /** Starts a worker, and returns what stops it once its jobs in flight are done. */
  work<N extends QueueName>(
    name: N,
    concurrency: number,
    handle: (job: Jobs[N]) => Promise<void>,
  ): () => Promise<void>;
  /** Jobs that wait or run. */
  depth(name: QueueName): Promise<number>;
  close(): Promise<void>;
}

type AnyQueue = Pick<Queue<object>, 'close' | 'getJobCountByTypes' | 'waitUntilReady'> & {
  add(name: string, data: object, opts: JobsOptions): Promise<unknown>;
  addBulk(jobs: { name: string; data: object; opts: JobsOptions }[]): Promise<unknown>;
  on(event: 'error', listener: (error: Error) => void): AnyQueue;
};
type Processor<Data> = (job: { data: Data }) => Promise<void>;

interface Backend<B extends IQueueBackend, C> {
  queue(name: QueueName): AnyQueue;
  worker<Data>(
    name: QueueName,
    process: Processor<Data>,
    concurrency: number,
  ): PacedWorker<Data, B, C>;
}

/** A webhook's job has none, since one that is running may be too early for the newest delivery. */
function jobIdOf(job: Job | WebhookJob): string | undefined {
  return 'id' in job ? `${job.id}-${job.attempts}` : undefined;
}

// The database holds results and schedules retries, so a finished job has nothing to keep.
const JOB_OPTIONS = { removeOnComplete: true, removeOnFail: true };
/** On PostgreSQL, `addBulk` makes and drops two temporary tables, which cost more than a few jobs. */
const MIN_BULK = 10;
const QUEUE_OPTIONS = { streams: { events: { maxLen: 100 } } };
const WORKER_OPTIONS = {
  autorun: false,
  // A dead worker's job keeps the sweeper's out until its lock ends. One that ends early costs nothing.
  lockDuration: 5000,
  stalledInterval: 5000,
  runRetryDelay: RETRY_MS,
};

function queuesOn<B extends IQueueBackend, C>(
  backend: Backend<B, C>,
  log: Logger,
): Queues & { ready(): Promise<void> } {
  // Outages are logged once, where the connection is watched.
  const noteError = (err: unknown): void => log.debug({ err }, 'queue connection error');
  const open = (name: QueueName): Renewing<AnyQueue> =>
    renewing(() => backend.queue(name).on('error', noteError));
  const queues = { send: open('send'), webhook: open('webhook') };

  return {
    async add(name, jobs, delay = 0) {
      if (jobs.length === 0) return;
      const bulk = jobs.map((data) => ({
        name,
        data,
        opts: { ...JOB_OPTIONS, jobId: jobIdOf(data), delay },
      }));
      await queues[name]
        .ready()
        .then((queue) =>
          bulk.length >= MIN_BULK
            ? queue.addBulk(bulk)
            : Promise.all(bulk.map(({ data, opts }) => queue.add(name, data, opts))),
        )
        .catch((err: unknown) => log.debug({ err, queue: name }, 'could not enqueue'));
    },

    work(name, concurrency, handle) {
      const inFlight = new Set<Promise<void>>();
      const stopping = new AbortController();
      const process: Processor<Jobs[typeof name]> = async ({ data }) => {
        if (stopping.signal.aborted) return;
        const running = handle(data).catch((err: unknown) =>
          log.error({ err, queue: name, job: data }, 'job failed; the sweeper will repeat it'),
        );
        inFlight.add(running);
        await running;
        inFlight.delete(running);
      };
      const workers = renewing(() =>
        backend.worker(name, process, concurrency).on('error', noteError),
      );
      void runWhenReady(workers, stopping.signal, noteError);
      // BullMQ's own graceful close waits for its backend, which may be down.
      return async () => {
        stopping.abort();
        const worker = workers.end();
        await worker?.pause(true);
        await Promise.all(inFlight);
        await worker?.close(true);
      };
    },

    depth: async (name) =>
      (await queues[name].ready()).getJobCountByTypes('waiting', 'active', 'delayed'),
    async ready() {
      await Promise.all(Object.values(queues).map((queue) => queue.ready()));
    },
    async close() {
      await Promise.allSettled(Object.values(queues).map(async (queue) => queue.end()?.close()));
    },
  };
}

export function redisQueues(redis: Redis, log: Logger): Queues {
  const prefix = 'mailstead';
  // A worker blocks on its connection and outwaits an outage, which the shared one must not do.
  const patient = {
    ...redis.options,
    retryStrategy: reconnectDelay,
    lazyConnect: false,
    enableOfflineQueue: true,
    maxRetriesPerRequest: null,
    commandTimeout: undefined,
  };
  return queuesOn(
    {
      queue: (name) => new Queue<object>(name, { ...QUEUE_OPTIONS, prefix, connection: redis }),
      worker: (name, process, concurrency) =>
        new PacedWorker(name, process, {
          ...WORKER_OPTIONS,
          prefix,
          concurrency,
          connection: patient,
        }),
    },
    log,
  );
}

export async function postgresQueues(connectionString: string, log: Logger): Promise<Queues> {
  const connection = {
    connectionString,
    migrate: true,
    max: 4,
    connectionTimeoutMillis: 5000,
    // A job lost in a crash is found again by the sweeper, so it need not wait for the disk.
    options: '-c synchronous_commit=off',
  };
  const queues = queuesOn(
    {
      queue: (name) => new Queue(name, { ...QUEUE_OPTIONS, connection }, createPostgresBackend),
      worker: (name, process, concurrency) =>
        new PacedWorker(
          name,
          process,
          { ...WORKER_OPTIONS, concurrency, connection },
          createPostgresBackend,
        ),
    },
    log,
  );
  try {
    await queues.ready();
    return queues;
  } catch (error) {
    await queues.close();
    throw new StartupError(
      `Cannot set up queues in PostgreSQL (${errorMessage(error)}): set REDIS_URL to use Redis`,
    );
  }
}
