import { createDns, loadSettings } from '@mailstead/runtime';
import { expect, test } from '@jest/globals';
import { checkUrl, dialableAddresses } from './destination.ts';

/** Every name is answered from `zone`, and nothing is dialled. */
function guard(allow: string, zone: Record<string, string[]> = {}) {
  const answer = (isV6: boolean) => async (name: string) => {
    if (!zone[name]) throw Object.assign(new Error('not found'), { code: 'ENOTFOUND' });
    return zone[name].filter((address) => address.includes(':') === isV6);
  };
  return {
    settings: loadSettings({ MAILSTEAD_WEBHOOK_ALLOW: allow }),
    dns: { ...createDns([]), resolve4: answer(false), resolve6: answer(true) } as any,
  };
}

const PUBLIC = '93.184.216.34';

test.each([
  'https://127.0.0.1/',
  'https://2130706433/',
  'https://0x7f.1/',
  'https://0.0.0.0/',
  'https://10.1.2.3/',
  'https://169.254.1.1/',
  'https://100.64.0.1/',
  'https://[::1]/',
  'https://[fd00::1]/',
  'https://[fe80::1]/',
  'https://[::ffff:10.0.0.1]/',
  `https://[::ffff:${PUBLIC}]/`,
  'https://localhost/',
  'https://LOCALHOST./',
  'https://printer.local/',
  'https://intranet/',
  'https://inside.example.com/',
])('refuses the private or local %s', async (url) => {
  const core = guard('none', { 'inside.example.com': ['192.168.0.9'] });
  await expect(checkUrl(core, url)).rejects.toThrow('private or local');
});

test.each([
  ['ftp://example.com/', 'starts with https'],
  ['example.com/hook', 'starts with https'],
  ['https://example.com/a\nb', 'starts with https'],
  ['https://user:password@example.com/', 'credentials'],
  ['http://example.com/', 'HTTPS'],
  ['http://unknown.example.com/', 'HTTPS'],
])('refuses %j', async (url, reason) => {
  const core = guard('10.0.0.0/8', { 'example.com': [PUBLIC] });
  await expect(checkUrl(core, url)).rejects.toThrow(reason);
});

test.each([
  'https://example.com/hook',
  'https://not-in-dns-yet.example.com/',
  'https://[2606:2800:220:1::1]/',
  'http://10.0.0.5:3000/',
  'http://app:3000/',
])('accepts %s', async (url) => {
  const core = guard('10.0.0.0/8', { 'example.com': [PUBLIC], app: ['10.0.0.5'] });
  await expect(checkUrl(core, url)).resolves.toBeUndefined();
});

test('dials only the permitted addresses of a name, as they are at that moment', async () => {
  const zone = { 'example.com': [PUBLIC, '10.0.0.5', '::1'] };
  const core = guard('none', zone);
  const url = new URL('https://example.com/');
  expect(await dialableAddresses(core, url)).toEqual([PUBLIC]);
  zone['example.com'] = ['10.0.0.5'];
  await expect(dialableAddresses(core, url)).rejects.toThrow('private or local');
});
