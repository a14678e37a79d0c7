import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { loadSettings } from './index.ts';

const page = readFileSync(new URL('../../../../docs/configuration.md', import.meta.url), 'utf8');
const rows = [...page.matchAll(/^\| `([A-Z0-9_]+)` +\| (.*?) +\|/gm)].map(([, name, fallback]) => ({
  name,
  fallback,
}));

test('the configuration page lists exactly the settings that are read', () => {
  const read = new Set();
  loadSettings(new Proxy({}, { get: (_, name) => void read.add(name) }));
  expect(rows.map(({ name }) => name).sort()).toEqual([...read].sort());
});

test('each default that the page gives as a value is the real one', () => {
  const given = rows.flatMap(({ name, fallback }) =>
    /^`[^`]+`$/.test(fallback) ? [[name, fallback.slice(1, -1)]] : [],
  );
  expect(given.length).toBeGreaterThan(50);
  expect(loadSettings(Object.fromEntries(given))).toEqual(loadSettings({}));
});
