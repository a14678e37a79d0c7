import { setImmediate as turn } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { openBudget } from './budget.ts';

test('starts work in order as it fits, and gets back the share of work that fails', async () => {
  const spend = openBudget(10);
  const fail: ((error: Error) => void)[] = [];
  for (const cost of [4, 4, 6, 1])
    spend(cost, () => new Promise((_resolve, reject) => fail.push(reject))).catch(() => undefined);

  const started = [];
  for (const index of [0, 1, 2]) {
    await turn();
    started.push(fail.length);
    fail[index](new Error('failed'));
  }
  expect(started).toEqual([2, 3, 4]);
});
