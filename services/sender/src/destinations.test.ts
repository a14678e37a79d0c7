import { afterEach, beforeEach, expect, jest, test } from '@jest/globals';
import { Destinations } from './destinations.ts';

const LIMITS = { largeConcurrency: 2, maxTransfers: 4, maxSlowTransfers: 5, slowAfterMs: 1000 };

beforeEach(() => void jest.useFakeTimers());
afterEach(() => void jest.useRealTimers());

/** Enters transfers that run until they are ended. */
async function enter(lines: Destinations, name: string, count: number, isLarge = false) {
  const transfers = Array.from({ length: count }, () => {
    const transfer = { state: 'waiting', isSlow: false, end: () => {} };
    const run = () =>
      new Promise<string>((resolve) => {
        Object.assign(transfer, { state: 'running', end: () => resolve('ended') });
      });
    void lines
      .enter({ name, connections: 2 }, { isLarge, run, onSlow: () => (transfer.isSlow = true) })
      .then((result) => (transfer.state = result ?? 'turned away'));
    return transfer;
  });
  await jest.advanceTimersByTimeAsync(1);
  return transfers;
}

const states = (transfers: { state: string }[]) => transfers.map(({ state }) => state);

test('gives a destination its connections in order, and another its own', async () => {
  const lines = new Destinations(LIMITS);
  const first = await enter(lines, 'a', 4);
  first[0].end();
  expect(states(await enter(lines, 'b', 1))).toEqual(['running']);
  expect(states(first)).toEqual(['ended', 'running', 'running', 'waiting']);
});

test('calls a transfer slow after a while, and at once behind others that are stuck', async () => {
  const lines = new Destinations(LIMITS);
  const [first] = await enter(lines, 'a', 2);
  expect(first.isSlow).toBe(false);
  await jest.advanceTimersByTimeAsync(LIMITS.slowAfterMs);
  const [[late], [other]] = [await enter(lines, 'a', 1), await enter(lines, 'b', 1)];
  expect([first.isSlow, late.isSlow, other.isSlow]).toEqual([true, true, false]);
});

test('turns away only what would have to wait, while too many are slow', async () => {
  const lines = new Destinations(LIMITS);
  const [first] = await enter(lines, 'a', LIMITS.maxSlowTransfers);
  await jest.advanceTimersByTimeAsync(LIMITS.slowAfterMs);
  expect(states(await enter(lines, 'a', 1))).toEqual(['turned away']);
  expect(states(await enter(lines, 'b', 1))).toEqual(['running']);
  first.end();
  await jest.advanceTimersByTimeAsync(1);
  expect(states(await enter(lines, 'a', 1))).toEqual(['waiting']);
});

test('leaves half of the room for large messages to other destinations', async () => {
  const lines = new Destinations(LIMITS);
  expect(states(await enter(lines, 'a', 2, true))).toEqual(['running', 'waiting']);
  expect(states(await enter(lines, 'b', 1, true))).toEqual(['running']);
  expect(states(await enter(lines, 'c', 1, true))).toEqual(['waiting']);
});

test('limits the transfers to all destinations together', async () => {
  const lines = new Destinations(LIMITS);
  await enter(lines, 'a', 2);
  await enter(lines, 'b', 2);
  expect(states(await enter(lines, 'c', 1))).toEqual(['waiting']);
});
