import type { Job } from '@mailstead/bus';
import type { Core } from '../core.ts';

/** Messages that were accepted together share a job, since one costs the queue more than a send. */
export interface SendJob extends Job {
  /** The ids of the others, which have had as many attempts. */
  companions?: string[];
}

/** For messages that have just been committed. If the job is lost, the sweeper finds them. */
export function dispatchSends({ bus }: Core, [id, ...companions]: string[]): void {
  if (!id) return;
  const job: SendJob = { id, attempts: 0, companions };
  void bus.queues.add('send', [job]);
}
