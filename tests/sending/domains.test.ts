import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { createAccount } from '../support/accounts.ts';
import type { Api } from '../support/api.ts';
import { startDns, type TestDns } from '../support/dns.ts';
import { deliver, type SmtpSink, startSmtpSink } from '../support/mail.ts';
import { type Env, type Mailstead, spawnMailstead, startMailstead } from '../support/mailstead.ts';
import { freePort } from '../support/ports.ts';
import { until } from '../support/until.ts';

let dns: TestDns;
let relay: SmtpSink;
let app: Mailstead;

beforeAll(async () => {
  [dns, relay] = await Promise.all([startDns(), startSmtpSink()]);
  app = await startMailstead({
    MAILSTEAD_DOMAIN: 'platform.example',
    MAILSTEAD_HOSTNAME: 'mx.platform.example',
    MAILSTEAD_SPF: 'include:relay.example',
    MAILSTEAD_OUTBOUND: relay.url,
    MAILSTEAD_DNS_SERVERS: dns.server,
    MAILSTEAD_DOMAIN_CHECK_INTERVAL: '300ms',
    MAILSTEAD_VERIFY_SENDERS: 'off',
  });
});

afterAll(async () => {
  await app?.stop();
  await Promise.all([dns?.stop(), relay?.stop()]);
});

interface DnsRecord {
  type: string;
  host: string;
  value: string;
  priority?: number;
}

function publish(...records: DnsRecord[]) {
  for (const { type, host, value, priority = 0 } of records)
    dns.set(host, type === 'MX' ? { MX: [{ exchange: value, priority }] } : { TXT: [value] });
}

async function claim(api: Api, name: string) {
  const answer = await api.post('/v1/domains', { domain: name });
  expect(answer).toMatchObject({ status: 201 });
  const { domain, dnsRecords } = answer.body;
  return {
    ...domain,
    dnsRecords,
    all: Object.values(dnsRecords).flat() as DnsRecord[],
    path: `/v1/domains/${domain.id}`,
    verify: async () => (await api.post(`/v1/domains/${domain.id}/verify`)).body,
  };
}

describe('a custom domain', () => {
  test('holds mailboxes once all its records are published, and signs with its own key', async () => {
    const shop = await claim(app.api, 'Shop.Example');
    const { mx, sendMx, spf, dkim, dmarc } = shop.dnsRecords;
    expect([mx, sendMx, spf]).toEqual([
      { type: 'MX', host: 'shop.example', value: 'mx.platform.example', priority: 10 },
      { type: 'MX', host: 'send.shop.example', value: 'mx.platform.example', priority: 10 },
      { type: 'TXT', host: 'send.shop.example', value: 'v=spf1 include:relay.example ~all' },
    ]);
    const newMailbox = { address: 'sales', domainId: shop.id };

    publish(mx, sendMx, spf, dmarc);
    expect(await shop.verify()).toMatchObject({
      verification: { mx: true, spf: true, dkim: false, dmarc: true, allVerified: false },
      problems: [`${dkim[0].host} has no TXT record`],
    });
    expect((await app.api.post('/v1/mailboxes', newMailbox)).status).toBe(400);

    publish(...dkim);
    expect(await shop.verify()).toMatchObject({ domain: { status: 'VERIFIED' }, problems: [] });
    const { mailbox } = (await app.api.post('/v1/mailboxes', newMailbox)).body;
    await deliver(app, { to: 'sales@shop.example' });
    await app.api.post(`/v1/mailboxes/${mailbox.id}/messages`, {
      to: ['bob@example.com'],
      subject: 'Hi',
      bodyText: 'Hi',
    });
    const { from, raw } = await until('the relay to get it', () => relay.received[0]);
    expect(from).toMatch(/@send\.shop\.example$/);
    expect(String(raw)).toContain(`s=${shop.dkimSelector}`);

    dns.set('shop.example', { broken: true });
    expect(await shop.verify()).toMatchObject({
      verification: { mx: true, allVerified: true },
      problems: [expect.stringContaining('lookup of shop.example failed')],
    });

    expect((await app.api.delete(shop.path)).status).toBe(409);
    await app.api.delete(`/v1/mailboxes/${mailbox.id}`);
    expect((await app.api.delete(shop.path)).body).toEqual({ deleted: true });
    expect((await app.api.get(shop.path)).status).toBe(404);
  });

  test('is verified on a schedule, without being asked', async () => {
    const { all, path } = await claim(app.api, 'bücher.example');
    publish(...all);
    await until(
      'the check',
      async () => (await app.api.get(path)).body.domain.status === 'VERIFIED',
    );
  });

  test('goes to whoever proves it, and not to whoever claimed it first', async () => {
    const [squatter, owner] = await Promise.all(
      [1, 2].map(() => createAccount(app, { plan: 'developer' })),
    );
    const squatted = await claim(squatter.api, 'owned.example');
    const owned = await claim(owner.api, 'owned.example');
    publish(...owned.all);
    expect((await squatted.verify()).verification).toMatchObject({
      dkim: false,
      allVerified: false,
    });
    expect((await owned.verify()).verification.allVerified).toBe(true);
    expect((await app.api.post('/v1/domains', { domain: 'owned.example' })).status).toBe(409);

    publish(...squatted.all);
    expect(await squatted.verify()).toMatchObject({
      domain: { status: 'PENDING_VERIFICATION' },
      problems: [expect.stringContaining('Another account')],
    });
    expect((await owner.api.post('/v1/domains', { domain: 'owned.example' })).status).toBe(409);
    expect(await owner.api.post('/v1/domains', { domain: 'second.example' })).toMatchObject({
      status: 403,
      body: { upgrade: expect.any(String) },
    });
  });

  test.each([
    ['Platform.Example.', 409],
    ['localhost', 400],
    ['-a.example', 400],
    ['a_b.example', 400],
    ['192.0.2.1', 400],
    ['https://a.example/', 400],
    [`${'a'.repeat(64)}.example`, 400],
  ])('cannot be %s', async (domain, status) => {
    expect((await app.api.post('/v1/domains', { domain })).status).toBe(status);
  });
});

describe('mailstead doctor', () => {
  async function doctor(changes: Env = {}) {
    const { exited, output } = spawnMailstead(['doctor'], { ...app.settings, ...changes });
    const code = await exited;
    const failed = [...output.stdout.matchAll(/^FAIL {2}(.{12})/gm)].map(([, subject]) =>
      subject.trim(),
    );
    return { code, failed, ...output };
  }

  test('prints the records to publish, and passes once they are', async () => {
    const before = await doctor();
    expect(before).toMatchObject({ code: 1, failed: ['Host name', 'MX', 'SPF', 'DKIM', 'DMARC'] });

    dns.set('mx.platform.example', { A: ['192.0.2.1'] });
    for (const [, host, priority, value] of before.stdout.matchAll(
      /Publish: (\S+)\. MX (\d+) (\S+)\./g,
    ))
      publish({ type: 'MX', host, value, priority: Number(priority) });
    for (const [, host, value] of before.stdout.matchAll(/Publish: (\S+)\. TXT "(.*)"/g))
      publish({ type: 'TXT', host, value: value.replaceAll('" "', '') });
    expect(await doctor()).toMatchObject({ code: 0, failed: [], stderr: '' });
  });

  test('reports every store that is down, and no password', async () => {
    const nowhere = `user:hunter2@127.0.0.1:${await freePort()}`;
    const result = await doctor({
      DATABASE_URL: `postgres://${nowhere}/mail`,
      REDIS_URL: `redis://${nowhere}`,
      S3_URL: `http://${nowhere}/mail`,
      MAILSTEAD_OUTBOUND: `smtp://${nowhere}`,
    });
    expect(result).toMatchObject({
      code: 1,
      failed: ['Database', 'Redis', 'Blob store', 'Outbound', 'DNS'],
    });
    expect(result.stdout).not.toContain('hunter2');
  });

  test('notices a changed secret', async () => {
    const { stdout } = await doctor({ MAILSTEAD_SECRET: 'not-the-secret-it-had' });
    expect(stdout).toMatch(/FAIL {2}Database.*\n.*MAILSTEAD_SECRET/);
  });
});
