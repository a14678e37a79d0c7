import { expect, test } from '@jest/globals';
import type { Dns } from '@mailstead/runtime';
import { findProblem } from './check.ts';

const SPF = 'v=spf1 include:relay.example ~all';
const DKIM = 'v=DKIM1; k=rsa; p=MIIBkey';
const DMARC = 'v=DMARC1; p=quarantine';

test.each([
  [SPF, [['V=SPF1 ip4:192.0.2.1 +include:Relay.example -all'], ['site-verification=1']], null],
  [SPF, [['v=spf1 include:relay.example.net ~all']], 'lacks include:relay.example'],
  [SPF, [['v=spf1 -include:relay.example ~all']], 'lacks'],
  [SPF, [['v=spf1 -all include:relay.example']], 'lacks'],
  [SPF, [[SPF], ['v=spf1 mx -all']], 'more than one'],
  [SPF, [['v=spf10 include:relay.example']], 'no SPF record'],
  [DKIM, [['k=rsa; p=MII', 'B key ; t=s']], null],
  [DKIM, [['v=DKIM1; k=rsa; p=MIIB']], 'whole DKIM key'],
  [DKIM, [['v=DKIM1; p=; n=MIIBkey']], 'whole DKIM key'],
  [DMARC, [['v=DMARC1;sp=none; p = Reject; rua=mailto:a@a.example']], null],
  [DMARC, [['v=DMARC1; sp=none']], 'needs p='],
  [DMARC, [[DMARC], [DMARC]], 'more than one'],
])('wanting %s, judges %j', async (value, published, problem) => {
  const dns = { resolveTxt: async () => published } as unknown as Dns;
  expect(await findProblem(dns, { type: 'TXT', host: 'a.example', value })).toEqual(
    problem && expect.stringContaining(problem),
  );
});

test.each([
  [{ 'MX.ours.example': 5, 'backup.example': 20 }, null],
  [{ 'mx.ours.example': 10, 'old.example': 1 }, 'gets the mail'],
  [{ 'notmx.ours.example': 10 }, 'No MX record'],
])('judges the MX records %j', async (published, problem) => {
  const records = Object.entries(published).map(([exchange, priority]) => ({ exchange, priority }));
  const dns = { resolveMx: async () => records } as unknown as Dns;
  expect(
    await findProblem(dns, {
      type: 'MX',
      host: 'a.example',
      value: 'mx.ours.example',
      priority: 10,
    }),
  ).toEqual(problem && expect.stringContaining(problem));
});
