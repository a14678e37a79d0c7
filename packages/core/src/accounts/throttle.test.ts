import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { networkOf } from './throttle.ts';

test.each([
  ['192.0.2.7', '192.0.2.7'],
  ['192.0.2.7:51234', '192.0.2.7'],
  ['::ffff:192.0.2.7', '192.0.2.7'],
  ['2001:DB8:0:1::9', '2001:db8:0:1::/64'],
  ['[2001:db8:0:1::9]:443', '2001:db8:0:1::/64'],
  ['nonsense', 'unknown'],
  [undefined, 'unknown'],
])('counts %s as %s', (ip, network) => {
  expect(networkOf(ip)).toBe(network);
});

test('counts two IPv6 addresses as one exactly when they share a /64', () => {
  const half = fc
    .array(fc.integer({ min: 1, max: 0xffff }), { minLength: 4, maxLength: 4 })
    .map((groups) => groups.map((group) => group.toString(16)).join(':'));
  fc.assert(
    fc.property(half, half, half, (a, b, c) => {
      expect(networkOf(`${a}:${b}`)).toBe(networkOf(`${a}:${c}`));
      expect(networkOf(`${a}:${c}`) === networkOf(`${b}:${c}`)).toBe(a === b);
    }),
    { seed: 1 },
  );
});
