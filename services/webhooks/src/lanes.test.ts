import { expect, test } from '@jest/globals';
import { Lanes } from './lanes.ts';

/** Reserves for endless backlogs, where every claim is filled. */
function fill(lanes: Lanes) {
  const reserved = lanes.reserve();
  for (const id of reserved.keys()) lanes.settle(id, 0);
  return Object.fromEntries(reserved);
}

test('widens a window as its endpoint answers, up to the cap, and narrows it on silence', () => {
  const lanes = new Lanes({ concurrency: 100, endpointConcurrency: 20 });
  lanes.wake('a');
  const rounds = [true, true, true, false, false].map((answered) => {
    const { a } = fill(lanes);
    for (let n = 0; n < a; n++) lanes.finish('a', answered);
    return a;
  });
  expect(rounds).toEqual([8, 16, 20, 20, 1]);
});

test('gives an endpoint a request while hanging ones fill the worker', () => {
  const lanes = new Lanes({ concurrency: 8, endpointConcurrency: 20 });
  lanes.wake('hanging');
  expect(fill(lanes)).toEqual({ hanging: 8 });
  lanes.wake('healthy');
  expect(fill(lanes)).toEqual({ healthy: 1 });
  expect(fill(lanes)).toEqual({});
});

test('rests after an empty claim, unless it was woken meanwhile', () => {
  const lanes = new Lanes({ concurrency: 100, endpointConcurrency: 20 });
  for (const id of ['quiet', 'woken']) lanes.wake(id);
  const reserved = lanes.reserve();
  lanes.wake('woken');
  for (const [id, room] of reserved) lanes.settle(id, room);
  expect([...lanes.reserve().keys()]).toEqual(['woken']);
});
