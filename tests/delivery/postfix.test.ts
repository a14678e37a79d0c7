import { randomBytes } from 'node:crypto';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { DKIMPY, verifiesDkim } from '../support/dkimpy.ts';
import { startDns, type TestDns } from '../support/dns.ts';
import { deliver } from '../support/mail.ts';
import { type Mailstead, startMailstead } from '../support/mailstead.ts';
import { freePort } from '../support/ports.ts';
import { POSTFIX, type Postfix, startPostfix } from '../support/postfix.ts';
import { describeWith } from '../support/programs.ts';
import { until } from '../support/until.ts';
import { type Outgoing, watchOutgoing } from './outgoing.ts';

describeWith([POSTFIX, DKIMPY], 'Postfix as the relay', () => {
  let postfix: Postfix;
  let dns: TestDns;
  let app: Mailstead;
  let out: Outgoing;

  const copyOf = async ({ messageId }: { messageId: string }) =>
    (await until('the maildir', async () =>
      (await postfix.messages()).find((raw) => raw.includes(messageId)),
    ))!;

  async function platformKey() {
    const [key] = await app.sql('SELECT * FROM domains WHERE "accountId" IS NULL');
    return { [`${key.dkimSelector}._domainkey.${key.name}`]: `v=DKIM1; p=${key.dkimPublicKey}` };
  }

  beforeAll(async () => {
    const smtpPort = await freePort();
    const home = `smtp:[127.0.0.1]:${smtpPort}`;
    dns = await startDns();
    postfix = await startPostfix({
      maildirDomain: 'example.org',
      transports: {
        'mailstead.test': home,
        'send.acme.example': home,
        'gone.example': 'error:5.1.1 User unknown',
        'full.example': 'error:5.2.2 Mailbox full',
      },
      parameters: {
        // Take everything first and bounce it afterwards, as a relay does.
        smtpd_reject_unlisted_recipient: 'no',
        smtpd_recipient_restrictions: 'check_recipient_access inline:{ barred@example.org=REJECT }',
        smtpd_sender_restrictions: 'check_sender_access inline:{ send.barred.example=REJECT }',
      },
    });
    app = await startMailstead({
      MAILSTEAD_OUTBOUND: postfix.url,
      MAILSTEAD_SMTP_PORT: smtpPort,
      MAILSTEAD_DNS_SERVERS: dns.server,
    });
    out = await watchOutgoing(app);
  }, 120_000);

  afterAll(async () => {
    out?.close();
    await Promise.all([app?.stop(), postfix?.stop(), dns?.stop()]);
  });

  /** Sends from a new mailbox on a new custom domain. */
  async function sendFrom(domain: string, to: string[]) {
    const added = (await app.api.post('/v1/domains', { domain })).body;
    const { mx, sendMx, spf, dkim, dmarc } = added.dnsRecords;
    for (const { host, value, priority } of [mx, sendMx]) {
      dns.set(host, { MX: [{ exchange: value, priority }] });
    }
    for (const { host, value } of [spf, ...dkim, dmarc]) dns.set(host, { TXT: [value] });
    await app.api.post(`/v1/domains/${added.domain.id}/verify`);
    const fields = { address: 'sales', domainId: added.domain.id };
    const { mailbox } = (await app.api.post('/v1/mailboxes', fields)).body;
    const path = `/v1/mailboxes/${mailbox.id}/messages`;
    const { message } = (await app.api.post(path, { to, subject: 'Hi', bodyText: 'Hi' })).body;
    const read = async () => (await app.api.get(`${path}/${message.id}`)).body.message;
    return { message, read, key: { [dkim[0].host]: dkim[0].value } };
  }

  test('receives mail whose signature an independent verifier accepts', async () => {
    const message = await out.send(['ada@example.org'], {
      subject: `Grüße  ${'lang '.repeat(150)}`,
      bodyText: `Tail  \n.\n..dots\rbare\n${'x'.repeat(3000)}\n日本語\n\n\n`,
      bodyHtml: '<p>Hello</p>',
    });
    const [raw, key] = [await copyOf(message), await platformKey()];
    expect(verifiesDkim(raw, key)).toBe(true);
    expect(verifiesDkim(Buffer.from(String(raw).replace('dots', 'dashes')), key)).toBe(false);
    const { externalMessageId } = await out.settled(message, 'SENT');
    await until('its queue id', async () =>
      (await postfix.log()).includes(`${externalMessageId}:`),
    );
  });

  test('receives a large forward with 8-bit content, signed', async () => {
    const text = `Voilà\r\n${randomBytes(900_000).toString('base64').replace(/.{76}/g, '$&\r\n')}`;
    const head = 'From: a@example.com\r\nSubject: Large\r\nContent-Type: text/plain; charset=utf-8';
    const envelope = { from: 'a@example.com', to: 'agent@mailstead.test' };
    await deliver(app, { envelope, raw: `${head}\r\n\r\n${text}\r\n` });
    const [original] = await out.received('Large');
    const forward = { to: ['ada@example.org'], mode: 'wrapped' };
    const { body } = await app.api.post(`${out.path}/${original.id}/forward`, forward);
    expect(verifiesDkim(await copyOf(body.message), await platformKey())).toBe(true);
  });

  test('writes bounces that reach the right recipients', async () => {
    const to = ['ada@example.org', 'a@gone.example', 'a@full.example', 'barred@example.org'];
    const message = await out.settled(await out.send(to), 'SENT', 'BOUNCED', 'BOUNCED', 'BOUNCED');
    expect(message.recipients[1].reply).toContain('User unknown');
    const [first, ...rest] = await out.events(message);
    const bounced = rest.flatMap((event) => event.replace('bounced ', '').split(' '));
    expect([first, ...bounced.sort()]).toEqual(['sent', to[2], to[1], to[3]]);
    expect(await Promise.all(to.map(out.suppression))).toEqual([null, 'BOUNCE', null, null]);
  });

  test("takes a custom domain's mail under its own key, and bounces to send.<domain>", async () => {
    const { message, read, key } = await sendFrom('acme.example', [
      'b@example.org',
      'b@gone.example',
    ]);
    const raw = await copyOf(message);
    expect(String(raw)).toMatch(/^Return-Path: <bounce-.*@send\.acme\.example>/);
    expect(verifiesDkim(raw, key)).toBe(true);
    await until('the bounce', async () => (await read()).recipients[1].status === 'BOUNCED');
  });

  test('bounces nobody when it refuses the sender at RCPT', async () => {
    const { read } = await sendFrom('barred.example', ['c@example.org']);
    await until('the refusal', async () => (await read()).recipients[0].reply);
    expect((await read()).recipients).toMatchObject([
      { status: 'QUEUED', reply: expect.stringContaining('Sender address rejected') },
    ]);
  });
});
