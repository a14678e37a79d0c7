import { setImmediate } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { UnavailableError } from '@mailstead/runtime';
import { groupCommit } from './group-commit.ts';

function recording(check = (_items: string[]) => {}) {
  const commits: string[][] = [];
  const submit = groupCommit(async (items: string[]) => {
    commits.push(items);
    check(items);
    return items.map((item) => item.toUpperCase());
  });
  return { commits, submit };
}

test('items that arrive together or during a commit share one, within their lane', async () => {
  let late: Promise<string[]> | undefined;
  const { commits, submit } = recording((items) => {
    if (items.includes('a')) late = Promise.all([submit('1', 'c'), submit('1', 'd')]);
  });
  expect(await Promise.all([submit('1', 'a'), submit('2', 'x'), submit('1', 'b')])).toEqual([
    'A',
    'X',
    'B',
  ]);
  expect(await late).toEqual(['C', 'D']);
  expect(commits).toEqual([['a', 'b'], ['x'], ['c', 'd']]);
});

test('a bad item fails alone', async () => {
  const { submit } = recording((items) => {
    if (items.includes('bad')) throw new Error('refused');
  });
  const results = await Promise.allSettled(['a', 'b', 'bad', 'c'].map((item) => submit('1', item)));
  expect(results.map(({ status }) => status)).toEqual([
    'fulfilled',
    'fulfilled',
    'rejected',
    'fulfilled',
  ]);
});

test('an outage fails the whole group without a retry for each item', async () => {
  const { commits, submit } = recording(() => {
    throw new UnavailableError('down');
  });
  const results = await Promise.allSettled(['a', 'b', 'c'].map((item) => submit('1', item)));
  expect(results.every(({ status }) => status === 'rejected')).toBe(true);
  expect(commits).toEqual([['a', 'b', 'c']]);
});

test('a lane lingers after a shared commit, and never after a lone one', async () => {
  const commits: string[][] = [];
  const submit = groupCommit(async (items: string[]) => (commits.push(items), items), {
    lingerMs: 500,
  });
  const oneByOne = async (lane: string, items: string[]) => {
    const results = [];
    for (const item of items) {
      results.push(submit(lane, item));
      for (let turn = 0; turn < 3; turn++) await setImmediate();
    }
    await Promise.all(results);
  };

  await oneByOne('1', ['a', 'b']);
  await Promise.all([submit('1', 'c'), submit('1', 'd')]);
  await oneByOne('1', ['e', 'f']);
  expect(commits).toEqual([['a'], ['b'], ['c', 'd'], ['e', 'f']]);
});
