import { setTimeout as sleep } from 'node:timers/promises';

/** Polls until `probe` gives something truthy without throwing, and returns it. */
export async function until<T>(what: string, probe: () => T | Promise<T>, timeoutMs = 30_000) {
  const deadline = Date.now() + timeoutMs;
  let cause;
  while (Date.now() < deadline) {
    try {
      const result = await probe();
      if (result) return result;
    } catch (error) {
      cause = error;
    }
    await sleep(25);
  }
  throw new Error(`Timed out waiting for ${what}`, { cause });
}
