import { expect, it } from '@jest/globals';
import { parseMessageIds } from './message-ids.ts';

it.each([
  ['<a@x><B@x>,\r\n <a@x>', ['<a@x>', '<B@x>']],
  ['a@x, b@x', ['<a@x>', '<b@x>']],
  ['12345', ['<12345>']],
  ['<<a@x>>', ['<a@x>']],
  ['<a@x', ['<a@x>']],
  ['<long\r\n id@x>', ['<longid@x>']],
  ['<a@x> (message from Ann <ann@x>)', ['<a@x>']],
  ['<a@x>; from ann@x on Monday', ['<a@x>']],
  ['Your message of "Monday" <a@x>', ['<a@x>']],
  ['=?utf-8?Q?=3Ca=40x=3E?=', ['<a@x>']],
  ['Your message of Monday', []],
  ['<>', []],
])('reads %j', (value, ids) => {
  expect(parseMessageIds(value)).toEqual(ids);
});
