import { generateKeyPairSync } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { dkimSign } from 'mailauth';
import { startDns, type TestDns } from '../support/dns.ts';
import { openStream } from '../support/listeners.ts';
import { API_KEY, type Mailstead, startMailstead } from '../support/mailstead.ts';
import { sendRaw } from '../support/smtp.ts';
import { ATTACHMENT_SETTINGS, keepsAttachments } from './attachments.ts';
import { letter, newInbox } from './inbox.ts';

let app: Mailstead;
let dns: TestDns;

beforeAll(async () => {
  dns = await startDns();
  app = await startMailstead({
    ...ATTACHMENT_SETTINGS,
    MAILSTEAD_VERIFY_SENDERS: 'on',
    MAILSTEAD_VERIFY_TIMEOUT: '30s',
    MAILSTEAD_DNS_SERVERS: dns.server,
  });
}, 120_000);
afterAll(() => Promise.all([app?.stop(), dns.stop()]));

/** Delivers the letters one after another to a new mailbox. */
async function inboxWith(...letters: (string | Buffer)[]) {
  const inbox = await newInbox(app);
  for (const mail of letters) expect(await sendRaw(app, mail, inbox)).toMatch(/^250/);
  return inbox;
}

describe('content', () => {
  test('is stored and readable whatever its bytes', async () => {
    const starts = ['', 'Subject: ', 'From: ', 'Message-ID: <', 'DKIM-Signature: ', '\r\n'];
    const noise = fc.tuple(fc.constantFrom(...starts), fc.uint8Array({ size: 'medium' }));
    const letters = fc
      .sample(noise, { seed: 3, numRuns: 30 })
      .map(([start, bytes]) => Buffer.concat([Buffer.from(start), bytes]));
    const inbox = await inboxWith(...letters, letter({ Subject: 'a\0b' }, 'c\0d'));
    expect(await inbox.messages()).toHaveLength(31);
  });

  test.each([
    ['a byte-order mark', `\uFEFF${letter()}`, 'ada@example.com'],
    ['an mbox separator', `From ada Mon Jan  1 00:00:00 2024\r\n${letter()}`, 'ada@example.com'],
    ['no header at all', '  Hi there\r\n', 'ada@example.com'],
  ])('is read after %s', async (_start, mail, fromAddress) => {
    const message = await (await inboxWith(mail)).newest();
    expect([message.fromAddress, message.bodyText.trim()]).toEqual([fromAddress, 'Hi there']);
  });

  test('comes with its reply text and its report, in REST and in the event', async () => {
    const stream = await openStream(app.streamUrl, API_KEY);
    const body = 'Back on Monday.\r\n\r\nOn 1 May 2024, Bo <bo@example.com> wrote:\r\n> Lunch?';
    const inbox = await inboxWith(letter({ 'Auto-Submitted': 'auto-replied' }, body));
    const { id, replyText, report, authentication } = await inbox.newest();
    const event = await stream.find(({ data }) => data.message_id === id).finally(stream.close);

    expect([replyText, report]).toEqual([
      'Back on Monday.',
      { kind: 'auto-reply', recipients: [] },
    ]);
    expect(event.data).toMatchObject({ reply_text: replyText, report, authentication });
  });

  test('from a blocked sender is filed and counted, and raises no event', async () => {
    const inbox = await newInbox(app);
    const rule = { action: 'block', matchType: 'domain', matchTarget: 'spam.test' };
    expect((await app.api.post(`${inbox.path}/contact-rules`, rule)).status).toBe(201);
    const count = async () => (await app.api.get('/v1/account')).body.account.monthlyInboundCount;
    const before = await count();
    const stream = await openStream(app.streamUrl, API_KEY);
    await sendRaw(app, letter({ From: 'eve@spam.test', 'Message-ID': '<spam@x>' }), inbox);
    await sendRaw(app, letter({ 'In-Reply-To': '<spam@x>' }), inbox);
    await stream.find(({ data }) => data.from === 'ada@example.com').finally(stream.close);

    expect(stream.all).toHaveLength(1);
    expect(await count()).toBe(before + 2);
    const folders = 'SELECT folder::text FROM threads WHERE "mailboxId" = $1 ORDER BY 1';
    expect(await app.sql(folders, [inbox.id])).toEqual([
      { folder: 'blocked' },
      { folder: 'inbox' },
    ]);
  });
});

describe('threading', () => {
  const mail = (id: string, Subject: string, fields: Record<string, string> = {}) =>
    letter({ 'Message-ID': `<${id}@x>`, Subject, ...fields });
  const reply = (id: string, parent: string) => mail(id, id, { 'In-Reply-To': `<${parent}@x>` });
  const sizesOf = async (inbox: Awaited<ReturnType<typeof newInbox>>) =>
    (await inbox.threads()).map(({ messageCount }) => messageCount).sort();
  const stranger = { From: 'bo@example.org' };

  test.each(
    [
      ['a reply before its parent', [reply('b', 'a'), mail('a', 'Plan')], [2]],
      [
        'two threads with the link between',
        [mail('a', 'A'), reply('c', 'b'), reply('b', 'a')],
        [3],
      ],
      ['replies to mail that never came', [reply('b', 'a'), reply('c', 'a')], [2]],
      ['replies to each other', [reply('a', 'b'), reply('b', 'a'), reply('c', 'c')], [1, 2]],
      ['one id on unrelated mail', [mail('a', 'Disk full'), mail('a', 'Backup done')], [1, 1]],
      ['a reply by its prefix', [mail('a', 'Plan'), mail('b', 'AW: Re: plan')], [2]],
      ['one subject without a prefix', [mail('a', 'Plan'), mail('b', 'Plan')], [1, 1]],
      ["a stranger's reply prefix", [mail('a', 'Plan'), mail('b', 'Re: Plan', stranger)], [1, 1]],
      ['empty subjects', [mail('a', ''), mail('b', 'Re:')], [1, 1]],
    ].map(([name, letters, sizes]) => ({ name, letters: letters as string[], sizes })),
  )('makes threads of $sizes from $name', async ({ letters, sizes }) =>
    expect(await sizesOf(await inboxWith(...letters))).toEqual(sizes),
  );

  test('follows references before the subject, and the subject among reused ids', async () => {
    const inbox = await inboxWith(
      mail('same', 'Disk full'),
      mail('same', 'Backup done'),
      mail('other', 'Plan'),
      mail('b', 'Re: Backup done', { References: '<same@x>', ...stranger }),
      mail('c', 'Re: Plan', { References: '<same@x> <b@x>' }),
    );
    const [newest] = await inbox.threads();
    expect(newest).toMatchObject({ subject: 'Backup done', messageCount: 3 });
  });

  test('forgets a subject after 30 days', async () => {
    const inbox = await inboxWith(mail('a', 'Plan'));
    await app.sql(`UPDATE thread_keys SET "seenAt" = now() - interval '31 days'`);
    await sendRaw(app, mail('b', 'Re: Plan'), inbox);
    expect(await sizesOf(inbox)).toEqual([1, 1]);
  });

  test('makes one thread in each mailbox of a conversation that arrives all at once', async () => {
    const inboxes = [await newInbox(app), await newInbox(app)];
    const to = inboxes.map(({ address }) => address);
    const letters = Array.from({ length: 24 }, (_, n) => reply(`m${n + 1}`, `m${n >> 1}`));
    await Promise.all(
      [...letters.reverse(), mail('m0', 'Plan')].map((one) => sendRaw(app, one, { to })),
    );

    for (const inbox of inboxes) {
      const threads = await inbox.threads();
      expect(threads).toMatchObject([{ mailboxId: inbox.id, messageCount: 25 }]);
      const placed = new Set((await inbox.messages()).map(({ threadId }) => threadId));
      expect([...placed]).toEqual([threads[0].id]);
    }
  });

  test('does not follow a reference into another mailbox', async () => {
    const [first, second] = [await inboxWith(mail('a', 'Plan')), await inboxWith(reply('b', 'a'))];
    expect([await sizesOf(first), await sizesOf(second)]).toEqual([[1], [1]]);
  });
});

describe('sender checks', () => {
  const keys = generateKeyPairSync('rsa', { modulusLength: 1024 });
  const published = keys.publicKey.export({ type: 'spki', format: 'der' }).toString('base64');
  const from = (domain: string, body?: string) => letter({ From: `ada@${domain}` }, body);
  async function signed(mail: string, signingDomain: string, maxBodyLength?: number) {
    const privateKey = keys.privateKey.export({ type: 'pkcs8', format: 'pem' });
    const signatureData = [{ signingDomain, selector: 's', privateKey, maxBodyLength }];
    return (await dkimSign(mail, { signatureData } as any)).signatures + mail;
  }
  async function verdictOn(mail: string, senderDomain: string) {
    const inbox = await newInbox(app);
    await sendRaw(app, mail, { to: inbox.to, from: senderDomain && `ada@${senderDomain}` });
    const { spf, dkim, dmarc } = (await inbox.newest()).authentication;
    return `${spf} ${dkim} ${dmarc}`;
  }

  beforeAll(() => {
    dns.set('good.test', { TXT: ['v=spf1 mx -all'], MX: [{ exchange: 'mx.test', priority: 1 }] });
    dns.set('mx.test', { A: ['127.0.0.1'] });
    dns.set('bank.test', { TXT: ['v=spf1 -all'] });
    dns.set('news.bank.test', { TXT: ['v=spf1 ip4:127.0.0.1 -all'] });
    dns.set('_dmarc.good.test', { TXT: ['v=DMARC1; p=reject'] });
    dns.set('_dmarc.bank.test', { TXT: ['v=DMARC1; p=reject; aspf=s'] });
    for (const name of ['good.test', 'bank.test'])
      dns.set(`s._domainkey.${name}`, { TXT: [`v=DKIM1; p=${published}`] });
    for (const name of ['down.test', '_dmarc.down.test']) dns.set(name, { broken: true });
  });

  test('pass mail that its domain sent or signed, small or large', async () => {
    const large = from('bank.test', 'A line of text.\r\n'.repeat(10_000));
    expect(await verdictOn(from('good.test'), 'good.test')).toBe('pass none pass');
    expect(await verdictOn(await signed(large, 'bank.test'), 'bank.test')).toBe('fail pass pass');
  });

  test('fail a forgery whatever it says of itself, and still store it', async () => {
    const claim = 'Authentication-Results: mailstead.test; spf=pass; dkim=pass; dmarc=pass\r\n';
    expect(await verdictOn(claim + from('bank.test'), 'bank.test')).toBe('fail none fail');
    const foreign = await signed(from('bank.test'), 'good.test');
    expect(await verdictOn(foreign, 'good.test')).toBe('pass pass fail');
  });

  test('fail signed mail that was changed or added to', async () => {
    const mail = await signed(from('bank.test'), 'bank.test');
    expect(await verdictOn(mail.replace('Hi', 'Ho'), '')).toBe('none fail fail');
    expect(await verdictOn(`From: boss@bank.test\r\n${mail}`, '')).toBe('none pass fail');
    const partial = await signed(from('bank.test'), 'bank.test', 10);
    expect(await verdictOn(`${partial}Pay Eve.\r\n`, '')).toBe('none policy fail');
  });

  test('hold a domain to strict alignment when it asks', async () => {
    expect(await verdictOn(from('bank.test'), 'news.bank.test')).toBe('pass none fail');
  });

  test('tell a domain without records from one whose DNS is down', async () => {
    expect(await verdictOn(from('plain.test'), 'plain.test')).toBe('none none none');
    expect(await verdictOn(from('down.test'), 'down.test')).toBe('temperror none temperror');
  });
});

describe('attachments in the folder store', () => keepsAttachments(() => app));
