import { once } from 'node:events';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { SMTPServer, type SMTPServerOptions } from 'smtp-server';
import { selfSigned } from '../../services/ingest/src/self-signed.ts';
import { startDns, type TestDns } from '../support/dns.ts';
import { AGENT, type Mailstead, startMailstead } from '../support/mailstead.ts';
import { freePort } from '../support/ports.ts';
import { until } from '../support/until.ts';
import { type Outgoing, refusal, scriptedServer, watchOutgoing } from './outgoing.ts';

const mx = scriptedServer();
const certificate = selfSigned('mx.example.org');
const servers: SMTPServer[] = [];
let dns: TestDns;
let app: Mailstead;
let out: Outgoing;
let busyCalls = 0;
/** The greetings that the server of hanging.example holds back, or null once it answers. */
let greetings: (() => void)[] | null = [];

async function listen(ip: string, port: number, options: SMTPServerOptions) {
  const server = new SMTPServer({
    ...mx.options,
    ...(await certificate),
    disabledCommands: ['AUTH'],
    disableReverseLookup: true,
    closeTimeout: 100,
    ...options,
  });
  servers.push(server.on('error', () => undefined));
  await once(server.listen(port, ip), 'listening');
}

beforeAll(async () => {
  const port = await freePort();
  await listen('127.0.0.1', port, {});
  await listen('127.0.0.2', port, {
    onConnect(_session, done) {
      busyCalls++;
      done(refusal('554 5.3.2 Not taking mail here'));
    },
  });
  await listen('127.0.0.3', port, { ciphers: 'AES128-SHA', maxVersion: 'TLSv1.1' });
  await listen('127.0.0.4', port, {
    onConnect: (_session, greet) => (greetings ? greetings.push(greet) : greet()),
  });
  dns = await startDns({
    'hanging.example': { A: ['127.0.0.4'] },
    'mx.example.org': { A: ['127.0.0.1'] },
    'busy.example.org': { A: ['127.0.0.2'] },
    'old-tls.example': { A: ['127.0.0.3'] },
    'example.org': {
      MX: [
        { exchange: 'mx.example.org', priority: 20 },
        { exchange: 'busy.example.org', priority: 10 },
      ],
    },
    'no-mx.example': { A: ['127.0.0.1'] },
    'null-mx.example': { MX: [{ exchange: '.', priority: 0 }], A: ['127.0.0.1'] },
    'flaky.example': { broken: true, A: ['127.0.0.1'] },
  });
  app = await startMailstead({
    MAILSTEAD_OUTBOUND: 'direct',
    MAILSTEAD_DNS_SERVERS: dns.server,
    MAILSTEAD_DIRECT_PORT: port,
    MAILSTEAD_DIRECT_ALLOW: '127.0.0.0/29',
    MAILSTEAD_DIRECT_CONNECTIONS: 2,
    MAILSTEAD_SEND_CONCURRENCY: 2,
    MAILSTEAD_SEND_CONNECT_TIMEOUT: '5m',
    MAILSTEAD_SEND_SLOW_AFTER: '100ms',
    MAILSTEAD_SEND_WAIT: '300ms',
    MAILSTEAD_SEND_RETRIES: '200ms',
  });
  out = await watchOutgoing(app);
}, 120_000);

afterAll(async () => {
  out?.close();
  await app?.stop();
  await dns?.stop();
  await Promise.all(servers.map((server) => new Promise<void>((done) => server.close(done))));
});

describe('direct delivery', () => {
  test('tries MX hosts by priority, uses STARTTLS, and takes a 250 as DELIVERED', async () => {
    const message = await out.settled(await out.send(['ada@example.org']), 'DELIVERED');
    expect([message.status, busyCalls]).toEqual(['DELIVERED', 1]);
    expect(mx.copiesFor('ada@example.org')).toMatchObject([{ secure: true }]);
    expect(await out.events(message)).toEqual(['sent', 'delivered ada@example.org']);
  });

  test('makes one transaction for each domain, falling back to its address record', async () => {
    mx.refusals.set('gone@example.org', '550 5.1.1 No such user');
    const to = ['a@no-mx.example', 'gone@example.org', 'b@no-mx.example', 'c@example.org'];
    await out.settled(await out.send(to), 'DELIVERED', 'BOUNCED', 'DELIVERED', 'DELIVERED');
    expect(mx.copiesFor(to[0])).toMatchObject([{ to: [to[0], to[2]] }]);
    expect(mx.copiesFor(to[3])).toMatchObject([{ to: [to[3]] }]);
    expect(await out.suppression(to[1])).toBe('BOUNCE');
  });

  test('bounces a null MX and a domain that does not exist', async () => {
    const to = ['a@null-mx.example', 'a@missing.example'];
    const { recipients } = await out.settled(await out.send(to), 'BOUNCED', 'BOUNCED');
    expect(recipients[0].reply).toContain('5.1.10');
    expect(mx.copiesFor(to[0])).toEqual([]);
  });

  test('outwaits a DNS failure', async () => {
    const message = await out.send(['a@flaky.example']);
    await until('a deferral', async () => (await out.read(message)).recipients[0].reply);
    dns.set('flaky.example', { broken: false });
    await out.settled(message, 'DELIVERED');
  });

  test('goes on in plain text when the TLS handshake fails', async () => {
    await out.settled(await out.send(['a@old-tls.example']), 'DELIVERED');
    expect(mx.copiesFor('a@old-tls.example')).toMatchObject([{ secure: false }]);
  });

  test('lets other mail pass a server that hangs, and gives that one its own in the end', async () => {
    const to = ['a', 'b', 'c', 'd', 'e'].map((name) => `${name}@hanging.example`);
    const stuck = await Promise.all(to.map((address) => out.send([address])));
    await until('two connections', () => greetings!.length >= 2);
    await out.settled(await out.send(['d@no-mx.example', AGENT]), 'DELIVERED', 'DELIVERED');
    expect(greetings).toHaveLength(2);

    for (const greet of greetings!) greet();
    greetings = null;
    for (const message of stuck) await out.settled(message, 'DELIVERED');
    expect(to.map((address) => mx.copiesFor(address).length)).toEqual([1, 1, 1, 1, 1]);
  });
});

describe('a relay that is given by name', () => {
  test('is looked up at MAILSTEAD_DNS_SERVERS, again after a failure', async () => {
    out.close();
    await app.restart({
      MAILSTEAD_OUTBOUND: `smtp://relay.example:${app.settings.MAILSTEAD_DIRECT_PORT}`,
    });
    out = await watchOutgoing(app);
    const message = await out.send(['r@example.org']);
    await until('a deferral', async () => (await out.read(message)).recipients[0].reply);
    dns.set('relay.example', { A: ['127.0.0.1'] });
    await out.settled(message, 'SENT');
    expect(mx.copiesFor('r@example.org')).toMatchObject([{ secure: true }]);
  }, 120_000);
});

describe('the sandbox', () => {
  beforeAll(async () => {
    out.close();
    await app.restart({ MAILSTEAD_OUTBOUND: undefined });
    out = await watchOutgoing(app);
  }, 120_000);

  test('delivers local mail, and keeps outside mail without so much as a lookup', async () => {
    const asked = dns.questions.length;
    const message = await out.settled(
      await out.send(['z@example.org', AGENT]),
      'SENT',
      'DELIVERED',
    );
    expect(message).toMatchObject({ status: 'SENT', sandbox: true });
    expect([dns.questions.length, mx.copiesFor('z@example.org')]).toEqual([asked, []]);
  });

  test.each([
    ['delivered', 'DELIVERED', ['delivered']],
    ['bounced', 'BOUNCED', ['bounced']],
    ['complained', 'COMPLAINED', ['delivered', 'complaint']],
  ])('simulates %s@simulator.test, and suppresses nothing', async (name, status, events) => {
    const to = `${name}@simulator.test`;
    const message = await out.settled(await out.send([to]), status);
    expect(await out.events(message)).toEqual(['sent', ...events.map((one) => `${one} ${to}`)]);
    expect(await out.suppression(to)).toBeNull();
  });
});
