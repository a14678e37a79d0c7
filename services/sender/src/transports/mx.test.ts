import { expect, test } from '@jest/globals';
import { findRoute } from './mx.ts';

const failure = (code: string) => Promise.reject(Object.assign(new Error(code), { code }));

/** Each host is an MX, in order of preference. Nothing is looked up or dialled. */
function routeTo(hosts: Record<string, string[]>, allow: string[] = [], domain = 'example.org') {
  const records = Object.keys(hosts).map((exchange, priority) => ({ exchange, priority }));
  const dns: any = {
    resolveMx: async () => (records.length > 0 ? records.reverse() : failure('ENODATA')),
    resolve4: async (host: string) => hosts[host] ?? failure('ENODATA'),
    resolve6: () => failure('ENODATA'),
  };
  return findRoute(dns, domain, allow);
}

test.each(['127.0.0.1', '10.1.2.3', '192.168.0.9'])('refuses an MX at %s', async (ip) => {
  expect(await routeTo({ mx: [ip] })).toMatchObject({ outcome: { status: 'FAILED' } });
  expect(await routeTo({ mx: [ip] }, [`${ip}/32`])).toEqual({ targets: [{ host: 'mx', ip }] });
});

test.each(['[10.1.2.3]', '[ipv6:::1]'])('refuses the address literal %s', async (domain) => {
  expect(await routeTo({}, [], domain)).toMatchObject({ outcome: { status: 'FAILED' } });
});

test('leaves out private addresses, and keeps room for a backup host', async () => {
  const many = [1, 2, 3, 4, 5, 6].map((last) => `10.0.0.${last}`);
  const route: any = await routeTo({ a: ['192.168.0.9', ...many], b: ['10.0.1.1'] }, [
    '10.0.0.0/8',
  ]);
  expect(route.targets.map(({ ip }: any) => ip)).toEqual([...many.slice(0, 4), '10.0.1.1']);
});

test('bounces a domain with neither MX nor address', async () => {
  expect(await routeTo({})).toMatchObject({ outcome: { status: 'BOUNCED' } });
});
