import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parseIsoTime } from './iso-time.ts';

test.each([
  '2027-01-05T00:00:00.000Z',
  '2027-01-05T00:00:00.000000000Z',
  '2027-01-05t00:00:00,0z',
  '2027-01-05T02:00:00+02:00',
  '2027-01-05T02:00:00 02:00',
  '2027-01-05 05:30:00.000000 0530',
  '2027-01-05 02:00:00 +02:00',
  '2027-01-04T19:00-05',
  '2027-01-04T24:00:00Z',
  '2027-01-05T00:00:00',
  '20270105T020000 02',
  '2027-01-05',
  '20270105',
  '2027-005',
  '2027-W01-2',
])('reads %s', (text) => {
  expect(parseIsoTime(text)).toEqual(new Date('2027-01-05T00:00:00Z'));
});

test.each(['', 'yesterday', '09:30', '093000', '1799141400000', '2027-02-30', '05/01/2027'])(
  'refuses "%s"',
  (text) => {
    expect(parseIsoTime(text)).toBeNull();
  },
);

test('gives back any time that it is given', () => {
  const times = fc.date({
    min: new Date('0001-01-01'),
    max: new Date('9999-12-31'),
    noInvalidDate: true,
  });
  fc.assert(
    fc.property(times, (time) => parseIsoTime(time.toISOString())?.getTime() === time.getTime()),
    { seed: 1 },
  );
});
