import { mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import pg from 'pg';
import { selfSigned } from '../../services/ingest/src/self-signed.ts';
import { createAccount } from '../support/accounts.ts';
import { AGENT, type Mailstead, startMailstead } from '../support/mailstead.ts';
import { dialSmtp, dotted, sendRaw } from '../support/smtp.ts';
import { until } from '../support/until.ts';
import { inboxOf, letter, newInbox } from './inbox.ts';

const PROXY = '127.0.0.9';
const MAX_SIZE = 500_000;
const lines = (bytes: number) => `${'x'.repeat(98)}\r\n`.repeat(bytes / 100);

let app: Mailstead;
let agent: ReturnType<typeof inboxOf>;

beforeAll(async () => {
  app = await startMailstead({
    MAILSTEAD_MAX_MESSAGE_SIZE: MAX_SIZE,
    MAILSTEAD_MAX_HEADER_SIZE: '20KB',
    MAILSTEAD_SMTP_MAX_RECIPIENTS: 3,
    MAILSTEAD_SMTP_MAX_CONNECTIONS: 6,
    MAILSTEAD_SMTP_MAX_CONNECTIONS_PER_ADDRESS: 4,
    MAILSTEAD_SMTP_PROXIES: PROXY,
  });
  agent = inboxOf(app.api, { id: app.mailboxId, fullAddress: AGENT });
}, 120_000);
afterAll(() => app?.stop());

async function greeted() {
  const session = await dialSmtp(app);
  await session.greet();
  return session;
}

describe('a session', () => {
  test('offers the extensions of an MX, and no AUTH', async () => {
    const session = await dialSmtp(app);
    const offered = (await session.greet()).split('\r\n').map((line) => line.slice(4));
    expect(offered.slice(1).sort().join()).toBe(
      `8BITMIME,ENHANCEDSTATUSCODES,PIPELINING,SIZE ${MAX_SIZE},SMTPUTF8,STARTTLS`,
    );
    await session.quit();
  });

  test('takes pipelined UTF-8 mail under a generated certificate, and records the hop', async () => {
    const session = await greeted();
    const certificate = await session.startTls();
    expect(certificate.subjectaltname).toBe('DNS:mailstead.test');
    await session.say('EHLO client.example.com');
    session.write(
      `MAIL FROM:<zoë@example.com> SMTPUTF8 BODY=8BITMIME\r\nRCPT TO:<${AGENT}>\r\nDATA\r\n`,
    );
    for (const code of ['250', '250', '354']) expect(await session.reply()).toMatch(code);
    const sent = letter({ Subject: 'Grüße', 'Return-Path': '<>' }, '.dot\r\n.\r\nこんにちは');
    session.write(Buffer.concat([dotted(sent), Buffer.from('QUIT\r\n')]));
    for (const code of ['250', '221']) expect(await session.reply()).toMatch(code);

    const message = await agent.newest();
    expect(message).toMatchObject({
      subject: 'Grüße',
      bodyText: '.dot\n.\nこんにちは\n',
      authentication: null,
      headers: { 'return-path': '<zoë@example.com>' },
    });
    expect(message.headers.received).toMatch(
      /^from client\.example\.com \(\[127\.0\.0\.1\]\) by mailstead\.test \(Mailstead\) with UTF8SMTPS id \S+ \(TLSv1\.3 \w+\) for <agent@mailstead\.test>; \w{3}, .* \+0000$/,
    );
    const raw = String(await agent.raw(message.id));
    expect(raw.replace(/^Return-Path: .*\r\nReceived: .*\r\n(\t.*\r\n)+/, '')).toBe(sent);
  });

  test.each(['<>', '<"ada l@home"@example.com>', 'ada@example.com', '<ada.@example.com>'])(
    'takes the sender %s',
    async (path) => {
      const session = await greeted();
      expect(await session.say(`MAIL FROM:${path}`)).toMatch(/^250/);
      await session.quit();
    },
  );

  test.each(['\n.\n', '\n.\r\n', '\r\n.\n', '\r.\r\n'])('does not end DATA at %j', async (dot) => {
    const inbox = await newInbox(app);
    const session = await greeted();
    await session.begin(inbox);
    const second = `MAIL FROM:<boss@example.com>\r\nRCPT TO:<${inbox.address}>\r\nDATA\r\n`;
    session.write(`${letter({}, `first${dot}${second}${letter()}`)}.\r\n`);
    expect([await session.reply(), await session.say('QUIT')]).toEqual([
      expect.stringMatching(/^250/),
      expect.stringMatching(/^221/),
    ]);
    expect(await inbox.messages()).toMatchObject([
      { bodyText: expect.stringContaining('boss@example.com') },
    ]);
  });

  test('keeps nothing of a message whose client hangs up', async () => {
    const inbox = await newInbox(app);
    const refusals = () => app.process().output.stdout.split('refused mail').length;
    for (const size of [0, 300_000]) {
      const before = refusals();
      const session = await greeted();
      await session.begin(inbox);
      session.write(letter({}, lines(size)));
      session.hangUp();
      await until('the transaction to end', () => refusals() > before);
    }
    expect(await inbox.messages()).toEqual([]);
  });

  test('believes a PROXY header from a proxy, and from nobody else', async () => {
    const proxied = await dialSmtp(app, PROXY);
    proxied.write('PROXY TCP6 2001:db8::7 ::1 4000 25\r\n');
    await proxied.greet();
    await proxied.send(letter());
    await proxied.quit();
    expect((await agent.newest()).headers.received).toContain('([IPv6:2001:db8::7])');

    const headerless = await dialSmtp(app, PROXY);
    expect(await headerless.say('EHLO client.example.com')).toBe('closed');
    const direct = await greeted();
    expect(await direct.say('PROXY TCP4 192.0.2.7 127.0.0.1 4000 25')).toMatch(/^500/);
    await direct.quit();
  });
});

describe('recipients', () => {
  test('get one copy each, across accounts, and do not learn of each other', async () => {
    const { api, mailbox } = await createAccount(app);
    const [mine, theirs] = [await newInbox(app), inboxOf(api, mailbox)];
    const to = [mine.address.toUpperCase(), mine.address.replace('@', '+tag@'), theirs.address];
    const mail = letter();
    // The second is the retry of a sender that missed the 250.
    expect([await sendRaw(app, mail, { to }), await sendRaw(app, mail, { to })]).toEqual([
      expect.stringMatching(/^250/),
      expect.stringMatching(/^250/),
    ]);
    for (const inbox of [mine, theirs]) {
      const messages = await inbox.messages();
      expect(messages).toHaveLength(1);
      expect(messages[0].headers.received).not.toContain('@');
    }
  });

  test.each(['Postmaster', 'postmaster@mailstead.test', 'abuse', 'ABUSE@mailstead.test'])(
    'at %s reach the operator',
    async (address) => {
      await sendRaw(app, letter({ Subject: address }), { to: [address] });
      expect((await agent.newest()).subject).toBe(address);
    },
  );

  test("in an IDN domain match in either spelling, and its postmaster is the domain's owner", async () => {
    const { id, api, mailbox } = await createAccount(app);
    await app.sql(
      `INSERT INTO domains (id, "accountId", name, status, "dkimSelector", "dkimPublicKey", "dkimPrivateKey")
       VALUES (gen_random_uuid(), $1, 'xn--bcher-kva.test', 'VERIFIED', '', '', '')`,
      [id],
    );
    await app.sql(`UPDATE mailboxes SET address = 'shop@xn--bcher-kva.test' WHERE id = $1`, [
      mailbox.id,
    ]);
    for (const address of ['shop@BÜCHER.test', 'shop@xn--bcher-kva.test', 'postmaster@bücher.test'])
      await sendRaw(app, letter(), { to: [address] });
    expect(await inboxOf(api, mailbox).messages()).toHaveLength(3);
  });

  test('are refused for good when unknown or foreign, and for now when paused', async () => {
    const paused = await newInbox(app);
    await app.api.patch(paused.path, { status: 'PAUSED' });
    const answer = (address: string) => sendRaw(app, letter(), { to: [address] });
    expect(await answer('nobody@mailstead.test')).toMatch(/^550 5\.1\.1 /);
    expect(await answer('no-reply@mailstead.test')).toMatch(/^550 5\.1\.1 /);
    expect(await answer('postmaster@example.com')).toMatch(/^550 5\.7\.1 /);
    expect(await answer(paused.address)).toMatch(/^450 4\.2\.1 /);
  });
});

describe('limits', () => {
  const hops = (count: number) => 'Received: from a by b; date\r\n'.repeat(count) + letter();
  const multipart = (boundary: number) => `Content-Type: multipart/mixed; boundary=b${boundary}x`;
  const parts = (count: number) => `${multipart(0)}\r\n\r\n${'--b0x\r\n\r\nhi\r\n'.repeat(count)}`;
  const nested = (depth: number) =>
    `${Array.from({ length: depth }, (_, n) => `${multipart(n)}\r\n\r\n--b${n}x\r\n`).join('')}\r\nhi`;

  test.each(
    [
      ['size', lines(MAX_SIZE), `x${lines(MAX_SIZE)}`, '552 5.3.4'],
      ['size, by far', letter(), letter({}, lines(4 * MAX_SIZE)), '552 5.3.4'],
      ['header', letter({ X: 'x'.repeat(20_000) }), letter({ X: 'x'.repeat(21_000) }), '552 5.3.4'],
      ['parts', parts(999), parts(1000), '554 5.6.0'],
      ['nesting', nested(50), nested(51), '554 5.6.0'],
      ['hops', hops(50), hops(51), '554 5.4.6'],
    ].map(([limit, within, over, code]) => ({ limit, within, over, code })),
  )(
    'refuse what is over on $limit, and leave the session usable',
    async ({ limit, within, over, code }) => {
      const inbox = await newInbox(app);
      const session = await greeted();
      // The filler has no header of its own, so its first line is made the end of one.
      const framed = (text: string) => (limit === 'size' ? `\r\n${text.slice(2)}` : text);
      expect((await session.send(framed(over), inbox)).slice(0, 9)).toBe(code);
      expect(await session.send(framed(within), inbox)).toMatch(/^250/);
      await session.quit();
      expect(await inbox.messages()).toHaveLength(1);
    },
  );

  test('refuse a declared size, and recipients past the last', async () => {
    const session = await greeted();
    expect(await session.say(`MAIL FROM:<> SIZE=${MAX_SIZE + 1}`)).toMatch(/^552 5\.3\.4 /);
    const to = [1, 2, 3, 4].map((tag) => `agent+${tag}@mailstead.test`);
    expect(await session.begin({ to })).toMatch(/^452 4\.5\.3 /);
    await session.quit();
  });

  test('turn away connections from one address, then from all, until one ends', async () => {
    const addresses = [2, 2, 2, 2, 2, 3, 3, 3].map((host) => `127.0.0.${host}`);
    const [sessions, greetings] = [[] as Awaited<ReturnType<typeof dialSmtp>>[], [] as string[]];
    for (const address of addresses) {
      sessions.push(await dialSmtp(app, address));
      greetings.push((await sessions.at(-1)!.reply()).replace(/^(220|421 \S+).*/, '$1'));
    }
    expect(greetings.join()).toBe('220,220,220,220,421 4.7.0,220,220,421 4.3.2');
    await sessions[0].quit();
    expect(await sendRaw(app, letter())).toMatch(/^250/);
    await Promise.all(sessions.map((session) => session.quit()));
  });
});

describe('when things go wrong', () => {
  test('answers 451 while the blob store is down', async () => {
    const blobs = join(app.dataDir, 'blobs');
    const session = await greeted();
    const mail = letter({}, lines(400_000));
    await rename(blobs, `${blobs}-away`);
    const answer = await session.send(mail);
    await rename(`${blobs}-away`, blobs);
    expect(answer).toMatch(/^451 4\.3\.0 /);
    expect(await session.send(mail)).toMatch(/^250/);
    await session.quit();
  });

  test('answers 451 while the database is down, at DATA and at RCPT', async () => {
    const session = await greeted();
    await session.begin();
    await app.postgres!.halt();
    session.write(dotted(letter()));
    const answers = [await session.reply(), await session.send(letter())];
    await session.quit();
    await app.postgres!.resume();
    for (const answer of answers) expect(answer).toMatch(/^451 4\.3\.0 /);
    await until('mail to flow', async () => (await sendRaw(app, letter())).startsWith('250'));
  });

  test('finishes the transactions in flight before it stops', async () => {
    const inbox = await newInbox(app);
    const [idle, addressing, sending] = [await greeted(), await greeted(), await greeted()];
    await addressing.say('MAIL FROM:<ada@example.com>');
    await sending.begin(inbox);
    const exited = app.process().stop();
    expect(await idle.reply()).toMatch(/^421 4\.3\.2 /);

    await addressing.say(`RCPT TO:<${inbox.address}>`);
    await addressing.say('DATA');
    for (const session of [addressing, sending]) {
      session.write(dotted(letter()));
      expect(await session.reply()).toMatch(/^250/);
      expect(await session.reply()).toMatch(/^421/);
    }
    expect(await exited).toBe(0);
    const stored = await app.sql('SELECT id FROM messages WHERE "mailboxId" = $1', [inbox.id]);
    expect(stored).toHaveLength(2);
  });
});

describe("under the operator's settings", () => {
  let folder: string;
  let postmaster: typeof agent;
  async function issue(commonName: string) {
    const pems = await selfSigned(commonName);
    await writeFile(join(folder, 'key.pem'), pems.key);
    await writeFile(join(folder, 'cert.pem'), pems.cert);
  }
  beforeAll(async () => {
    folder = await mkdtemp(join(tmpdir(), 'mailstead-tls-'));
    await issue('first.test');
    await app.restart({
      MAILSTEAD_SMTP_TLS_CERT: join(folder, 'cert.pem'),
      MAILSTEAD_SMTP_TLS_KEY: join(folder, 'key.pem'),
      MAILSTEAD_POSTMASTER: 'ops@mailstead.test',
      MAILSTEAD_SMTP_IDLE_TIMEOUT: '3s',
      MAILSTEAD_SMTP_STORE_TIMEOUT: '3s',
    });
    const { body } = await app.api.post('/v1/mailboxes', { address: 'ops' });
    postmaster = inboxOf(app.api, body.mailbox);
  }, 120_000);
  afterAll(() => rm(folder, { recursive: true, force: true }));

  test('serves their certificate, then its renewal, and outlives a broken one', async () => {
    async function servedName() {
      const session = await greeted();
      return (await session.startTls().finally(session.quit)).subject.CN;
    }
    expect(await servedName()).toBe('first.test');
    await issue('renewed.test');
    expect(await servedName()).toBe('renewed.test');
    await writeFile(join(folder, 'cert.pem'), 'half written');
    expect(await servedName()).toBe('renewed.test');
  });

  test('gives postmaster mail to the chosen mailbox', async () => {
    await sendRaw(app, letter(), { to: ['postmaster'] });
    expect(await postmaster.messages()).toHaveLength(1);
  });

  test('gives up on a silent client, and on a database that hangs', async () => {
    const holder = new pg.Client(String(app.settings.DATABASE_URL));
    await holder.connect();
    await holder.query('BEGIN; SELECT FROM accounts FOR UPDATE');
    const silent = await greeted();
    const answers = await Promise.all([silent.reply(), sendRaw(app, letter())]);
    await holder.end();
    expect(answers.map((answer) => answer.slice(0, 9))).toEqual(['421 4.4.2', '451 4.3.0']);
  });
});
