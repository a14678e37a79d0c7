import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { eventId, sequenceOf } from './ids.ts';

const time = fc.date({ min: new Date(0), max: new Date('3000-01-01'), noInvalidDate: true });

test('an id gives back its sequence to its own account, and nothing to another', () => {
  fc.assert(
    fc.property(fc.uuid(), fc.nat(2 ** 31 - 1), time, (account, sequence, at) => {
      const id = eventId(account, sequence, at);
      expect(id).toMatch(/^\d+-\d{4,}-[0-9a-f]{4}$/);
      expect(sequenceOf(account, id)).toBe(sequence);
      expect(sequenceOf('another', id)).toBeNull();
    }),
    { seed: 1 },
  );
});

test('any other text is no id', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => sequenceOf('account', text) === null),
    { seed: 1 },
  );
});
