import { expect, it } from '@jest/globals';
import { normalizeAddress } from './addresses.ts';

it.each([
  [' Ann+Tag@Example.COM ', 'ann+tag@example.com'],
  ['ann@Bücher.example', 'ann@xn--bcher-kva.example'],
  ['JOSE\u0301@example.com.', 'josé@example.com'],
  ['"ann"@example.com', 'ann@example.com'],
  ['"ann lee"@example.com', '"ann lee"@example.com'],
  ['root@[192.0.2.1]', 'root@[192.0.2.1]'],
])('compares %j as %j', (address, normalized) => {
  expect(normalizeAddress(address)).toBe(normalized);
  expect(normalizeAddress(normalized)).toBe(normalized);
});

it.each([
  'ann',
  '@example.com',
  'ann@',
  'a@b@example.com',
  'Ann <ann@example.com>',
  'a\r\nb@example.com',
  'a\0@example.com',
  'ann@exa..mple.com',
  'ann@bücher.example/path',
  `${'a'.repeat(250)}@example.com`,
])('finds no address in %j', (value) => {
  expect(normalizeAddress(value)).toBeNull();
});
