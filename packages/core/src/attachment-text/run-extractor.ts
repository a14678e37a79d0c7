import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { AgentSettings } from '@mailstead/runtime';
import { type Extraction, type ExtractionJob, noText } from './extraction.ts';

/** The build puts extractor/process.ts beside the bundle, under this name. */
const EXTRACTOR = fileURLToPath(new URL('extractor.js', import.meta.url));

/**
 * Reads one file in a process of its own, which gets none of our settings. A thread would not do:
 * its limits leave out buffers, and buffers are what a compression bomb fills. Null if `signal` aborts.
 */
export function runExtractor(
  job: ExtractionJob,
  { extractionTimeoutMs, extractionMemoryBytes }: AgentSettings,
  signal?: AbortSignal,
): Promise<Extraction | null> {
  const child = fork(EXTRACTOR, [String(extractionMemoryBytes)], {
    env: {},
    execArgv: ['--disallow-code-generation-from-strings'],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    timeout: extractionTimeoutMs,
    killSignal: 'SIGKILL',
    signal,
  });
  const overLimit = (limit: string): Extraction =>
    noText('skipped_too_large', `Reading this attachment takes over ${limit}; download it instead`);

  return new Promise((resolve, reject) => {
    child.once('message', resolve);
    child.on('error', (error) => (signal?.aborted ? resolve(null) : reject(error)));
    child.once('close', (code) => {
      if (child.killed) {
        resolve(overLimit(`${extractionTimeoutMs} ms (MAILSTEAD_EXTRACTION_TIMEOUT)`));
      } else if (code === null) {
        resolve(
          overLimit(`${extractionMemoryBytes} bytes of memory (MAILSTEAD_EXTRACTION_MEMORY)`),
        );
      } else reject(new Error(`The extractor exited with code ${code} and no answer`));
    });
    // If the process dies before it has read the job, `close` says why.
    child.send(job, () => undefined);
  });
}
