import { expect, test } from '@jest/globals';
import { retryDelay } from './retries.ts';

test.each([
  ['the first wait', 1, 0, 10],
  ['the next wait', 2, 10, 100],
  ['the last wait again', 9, 500, 100],
  ['only what is left', 9, 970, 30],
  ['nothing once the time is up', 9, 1000, null],
])('waits %s', (_name, attempts, age, delay) => {
  const settings = { retryDelaysMs: [10, 100], retryForMs: 1000 };
  expect(retryDelay(settings, { attempts, createdAt: new Date(0) }, new Date(age))).toBe(delay);
});
