import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { RefusedError } from './errors.ts';
import { decodeCursor, encodeCursor } from './paging.ts';

test('a cursor gives back its position', () => {
  const time = fc.date({ min: new Date(0), max: new Date('3000-01-01'), noInvalidDate: true });
  fc.assert(
    fc.property(fc.record({ time, id: fc.uuid() }), (position) => {
      expect(decodeCursor(encodeCursor(position))).toEqual(position);
    }),
    { seed: 1 },
  );
});

test('any other text is refused as a cursor', () => {
  fc.assert(
    fc.property(fc.string({ minLength: 1, unit: 'binary' }), (text) => {
      expect(() => decodeCursor(text)).toThrow(RefusedError);
      expect(() => decodeCursor(Buffer.from(text).toString('base64url'))).toThrow(RefusedError);
    }),
    { seed: 1 },
  );
});

test('an empty cursor asks for the first page, as none does', () => {
  expect([decodeCursor(''), decodeCursor(undefined)]).toEqual([undefined, undefined]);
});
