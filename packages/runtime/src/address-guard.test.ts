import { expect, test } from '@jest/globals';
import { mayDial, resolveHost } from './address-guard.ts';

test.each([
  ...[
    '127.0.0.1',
    '10.1.2.3',
    '172.16.0.1',
    '192.168.1.1',
    '169.254.1.1',
    '100.64.0.1',
    '0.0.0.0',
    '224.0.0.1',
  ],
  ...[
    '::1',
    '::',
    'fe80::1',
    'fd00::1',
    '::ffff:10.0.0.1',
    '::10.0.0.1',
    '::a00:1',
    '64:ff9b::a00:1',
    '2002:a00:1::',
  ],
])('refuses %s', (address) => {
  expect(mayDial(address, [])).toBe(false);
});

test('passes public addresses, and private ones in an allowed range', () => {
  expect(['93.184.216.34', '2a00:1450::1'].map((address) => mayDial(address, []))).toEqual([
    true,
    true,
  ]);
  const verdicts = ['10.0.0.9', '::ffff:10.0.0.9', '10.0.1.9', '::1'].map((address) =>
    mayDial(address, ['10.0.0.0/24']),
  );
  expect(verdicts).toEqual([true, true, false, false]);
});

test('asks the resolver only about real names', async () => {
  const dns = {
    resolve4: () => Promise.reject(new Error('no A record')),
    resolve6: async () => ['2a00:1450::1'],
  } as any;
  expect(await resolveHost(dns, 'example.com')).toEqual(['2a00:1450::1']);
  expect(await resolveHost(dns, '[::1]')).toEqual(['::1']);
  expect(await resolveHost(dns, 'app.localhost')).toEqual(['127.0.0.1', '::1']);
});
