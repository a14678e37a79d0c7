import type { Settings } from '@mailstead/runtime';
import type { Shipment } from './outbox.ts';

/** The wait before the next attempt, or null when this one is the last. */
export function retryDelay(
  { retryDelaysMs, retryForMs }: Pick<Settings['delivery'], 'retryDelaysMs' | 'retryForMs'>,
  { attempts, createdAt }: Pick<Shipment, 'attempts' | 'createdAt'>,
  now: Date,
): number | null {
  const leftMs = createdAt.getTime() + retryForMs - now.getTime();
  if (leftMs <= 0) return null;
  return Math.min(leftMs, retryDelaysMs.slice(0, attempts).at(-1) ?? leftMs);
}
