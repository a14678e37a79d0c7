import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parseRecipient } from './recipients.ts';

test.each([
  [' Ada@Example.com ', null],
  ['<ada@example.com>', null],
  ['Ada Lovelace <ada@example.com>', 'Ada Lovelace'],
  ['Lovelace, Ada <ada@example.com>', 'Lovelace, Ada'],
  ['ada@example.com <ada@example.com>', 'ada@example.com'],
  ['"Ada \\"A\\" <boss@example.net>" <ada@example.com>', 'Ada "A" <boss@example.net>'],
])('reads %j', (text, name) => {
  expect(parseRecipient(text)).toEqual({ address: 'ada@example.com', name });
});

test.each([
  '',
  'ada',
  'ada@localhost',
  'ada@192.0.2.1',
  'ada@[192.0.2.1]',
  'ada@example.com, bob@example.com',
  'ada@example.com, Bob <bob@example.com>',
  'Ada <ada@example.com>, Bob <bob@example.com>',
  'Ada\r\nBcc: eve <ada@example.com>',
])('refuses %j', (text) => {
  expect(parseRecipient(text)).toBeNull();
});

test('no quoted name changes the address', () => {
  fc.assert(
    fc.property(fc.string(), (name) => {
      const quoted = `"${name.replace(/["\\]/g, '\\$&')}" <ada@example.com>`;
      expect(parseRecipient(quoted)).toEqual({
        address: 'ada@example.com',
        name: name.trim() || null,
      });
    }),
    { seed: 1 },
  );
});
