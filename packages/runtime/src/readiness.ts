import { once } from 'node:events';

/** Named checks that reject when a store cannot be used. */
export type ReadinessChecks = Record<string, () => Promise<unknown>>;

const CHECK_TIMEOUT_MS = 2000;

/** A store that hangs counts as down. */
export async function runChecks(checks: ReadinessChecks): Promise<Record<string, 'ok' | 'down'>> {
  const timeout = once(AbortSignal.timeout(CHECK_TIMEOUT_MS), 'abort').then(() => false);
  const results = await Promise.all(
    Object.entries(checks).map(async ([name, check]): Promise<[string, 'ok' | 'down']> => {
      const passed = check().then(
        () => true,
        () => false,
      );
      return [name, (await Promise.race([passed, timeout])) ? 'ok' : 'down'];
    }),
  );
  return Object.fromEntries(results);
}
