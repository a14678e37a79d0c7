import { expect, test } from '@jest/globals';
import { checkSender } from './sender-checks.ts';

test('reports temperror when DNS never answers', async () => {
  const core: any = {
    settings: { receiving: { verifyTimeoutMs: 20 } },
    dns: { resolveTxt: () => new Promise(() => {}) },
  };
  const result = await checkSender(core, {
    client: { ip: '192.0.2.1', helo: 'mx.example.com' },
    sender: 'ada@example.com',
    parsed: { from: 'ada@example.com', headers: {} } as any,
    raw: { raw: Buffer.alloc(0), rawBlobKey: null },
  });
  expect(result).toEqual({ spf: 'temperror', dkim: 'none', dmarc: 'temperror' });
});
