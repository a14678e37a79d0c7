import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { peerOf } from './peer.ts';
import { parseProxyHeader } from './proxy-header.ts';

const SIGNATURE = '0d0a0d0a000d0a515549540a';
const binary = (hex: string) => Buffer.from(SIGNATURE + hex.replaceAll(' ', ''), 'hex');
const IPV6 = '20010db8000000000000000000000007';

test.each([
  [Buffer.from('PROXY TCP4 192.0.2.7 10.0.0.1 4000 25\r\n'), '192.0.2.7'],
  [Buffer.from('PROXY UNKNOWN\r\n'), null],
  [binary('21 11 000c c0000207 0a000001 0fa0 0019'), '192.0.2.7'],
  [binary(`21 21 0028 ${IPV6} ${IPV6} 0fa0 0019 04000100`), '2001:db8::7'],
  [binary('20 00 0000'), null],
])('reads header %#, once all of it has come', (header, client) => {
  const followed = Buffer.concat([header, Buffer.from('EHLO')]);
  expect(parseProxyHeader(followed)).toEqual({ length: header.length, client });
  for (let length = 1; length < header.length; length++)
    expect(parseProxyHeader(header.subarray(0, length))).toBe('partial');
});

test.each([
  Buffer.from('EHLO example.com\r\n'),
  Buffer.from('PROXY TCP4 example.com 10.0.0.1 4000 25\r\n'),
  Buffer.from('x'.repeat(107)),
  binary('31 11 0000'),
  binary('21 11 0002 c000'),
])('refuses bad header %#', (header) => {
  expect(parseProxyHeader(header)).toBe('invalid');
});

test('throws on no bytes whatever', () => {
  const start = fc.constantFrom(Buffer.from('PROXY TCP6 '), binary(''), binary('21 21 00'));
  fc.assert(
    fc.property(start, fc.uint8Array({ size: 'medium' }), (first, rest) => {
      parseProxyHeader(Buffer.concat([first, rest]));
    }),
    { seed: 1 },
  );
});

test('counts an IPv6 /64 as one address, and a mapped address as its IPv4', () => {
  expect(peerOf('2001:db8::1').network).toBe(peerOf('2001:db8::2').network);
  expect(peerOf('2001:db8::1').network).not.toBe(peerOf('2001:db8:0:1::1').network);
  expect(peerOf('::ffff:192.0.2.7')).toEqual(peerOf('192.0.2.7'));
});
