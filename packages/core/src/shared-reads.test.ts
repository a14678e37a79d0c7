import { expect, test } from '@jest/globals';
import type { Db } from '@mailstead/db';
import { sharedReads } from './shared-reads.ts';

test('gives each caller its own row, from a query that began after it asked', async () => {
  const queries: string[][] = [];
  let late: Promise<any[]> | undefined;
  const find = sharedReads(
    (_db, keys) => {
      const query = queries.push(keys);
      if (query === 1) late = Promise.all(['a', 'missing', 'b', 'a'].map((key) => find(db, key)));
      const rows = keys.filter((key) => key !== 'missing').map((key) => ({ key, query }));
      return Promise.resolve(rows.reverse());
    },
    ({ key }) => key,
  );
  const db = {} as Db;
  const rows = [await find(db, 'a'), ...(await late!)];
  expect(queries).toEqual([['a'], ['a', 'missing', 'b']]);
  expect(rows.map((row) => row && `${row.key}${row.query}`)).toEqual([
    'a1',
    'a2',
    null,
    'b2',
    'a2',
  ]);
});
