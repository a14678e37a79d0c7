// The program that reads one attachment. A second thread does the reading, which leaves the first
// free to watch the memory, and to notice that the server has gone.
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import type { Extraction, ExtractionJob } from '../extraction.ts';

const WATCH_INTERVAL_MS = 10;

/** Unlike `exit`, a signal does not wait for the reading thread to come out of native code. */
function die(): void {
  process.kill(process.pid, 'SIGKILL');
}

function supervise(maxMemoryBytes: number): void {
  const reader = new Worker(new URL(import.meta.url));
  setInterval(() => process.memoryUsage.rss() > maxMemoryBytes && die(), WATCH_INTERVAL_MS);
  process.once('disconnect', die);
  process.once('message', (job) => reader.postMessage(job));
  reader.once('message', (extraction: Extraction) => process.send?.(extraction, die));
  reader.once('error', (error) => {
    if ('code' in error && error.code === 'ERR_WORKER_OUT_OF_MEMORY') die();
    throw error;
  });
}

if (isMainThread) supervise(Number(process.argv[2]));
else {
  const { readFile } = await import('./read-file.ts');
  parentPort?.on('message', (job: ExtractionJob) => {
    void readFile(job).then((extraction) => parentPort?.postMessage(extraction));
  });
}
