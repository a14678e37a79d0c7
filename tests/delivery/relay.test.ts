import { randomUUID } from 'node:crypto';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { Webhook } from 'standardwebhooks';
import { selfSigned } from '../../services/ingest/src/self-signed.ts';
import { addMailbox } from '../support/accounts.ts';
import { deliver, type SmtpSink, startSmtpSink } from '../support/mail.ts';
import { AGENT, type Mailstead, startMailstead } from '../support/mailstead.ts';
import { until } from '../support/until.ts';
import { type Outgoing, refusal, scriptedServer, watchOutgoing } from './outgoing.ts';
import { arf, dsn } from './reports.ts';

const PASSWORD = 'p@ss/word';
const SECRET = `whsec_${Buffer.from('a secret for these tests').toString('base64')}`;
const UNKNOWN = '550 5.1.1 User unknown';

const relay = scriptedServer();
let sink: SmtpSink;
let app: Mailstead;
let out: Outgoing;
let acceptedPassword = PASSWORD;

const someone = () => `${randomUUID().slice(0, 8)}@example.org`;
const lastReply = (message: { id: string }, text: string) =>
  until(text, async () => (await out.read(message)).recipients[0].reply?.includes(text));

/** Makes the relay keep silent after the content, until the returned function is called. */
function withholdReply() {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  relay.beforeReply = () => released;
  return release;
}

beforeAll(async () => {
  sink = await startSmtpSink({
    ...relay.options,
    ...(await selfSigned('relay.example')),
    disabledCommands: [],
    onAuth: ({ username, password }, _session, done) =>
      password === acceptedPassword
        ? done(null, { user: username })
        : done(refusal('535 5.7.8 Bad credentials')),
  });
  acceptedPassword = 'another';
  app = await startMailstead({
    MAILSTEAD_OUTBOUND: `smtp://user:${encodeURIComponent(PASSWORD)}@127.0.0.1:${sink.port}`,
    MAILSTEAD_RELAY_WEBHOOK_SECRET: SECRET,
    MAILSTEAD_SEND_RETRIES: '200ms',
    MAILSTEAD_SEND_LEASE: '2s',
    MAILSTEAD_SWEEP_INTERVAL: '300ms',
    MAILSTEAD_SEND_WAIT: '300ms',
  });
  out = await watchOutgoing(app);
}, 120_000);

afterEach(() => {
  acceptedPassword = PASSWORD;
  relay.senderRefusal = null;
  relay.beforeReply = async () => undefined;
});

afterAll(async () => {
  out?.close();
  await app?.stop();
  await sink.stop();
});

describe('a relay', () => {
  // First, while the pool has no connection that is logged in.
  test('keeps mail through a bad login and a refused sender, and bounces nobody', async () => {
    const message = await out.send([someone()]);
    await lastReply(message, '535 5.7.8');
    relay.senderRefusal = '550 5.7.1 This domain may not send';
    acceptedPassword = PASSWORD;
    await lastReply(message, 'may not send');
    relay.senderRefusal = null;
    await out.settled(message, 'SENT');
    expect(await out.events(message)).toEqual(['sent']);
  });

  test('gets one copy over TLS, whose 250 means SENT', async () => {
    const [to, bcc] = [someone(), someone()];
    const message = await out.settled(await out.send([to], { bcc: [bcc] }), 'SENT', 'SENT');
    const copies = relay.copiesFor(to);
    expect(copies).toMatchObject([{ to: [to, bcc], secure: true }]);
    expect(copies[0].from).toMatch(/^bounce-[\da-f-]{53}@mailstead\.test$/);
    expect(message).toMatchObject({ status: 'SENT', externalMessageId: copies[0].id });
  });

  test('settles each recipient apart, and sends to none twice', async () => {
    const [fine, dead, full, later] = [someone(), someone(), someone(), someone()];
    relay.refusals.set(dead, UNKNOWN).set(full, '552 5.2.2 Mailbox full');
    relay.refusals.set(later, '451 4.7.1 Greylisted');
    const bouncedToday = async () => (await app.api.get('/v1/account')).body.account.bouncedToday;
    const before = await bouncedToday();
    const message = await out.send([fine, dead, full, later]);
    await out.settled(message, 'SENT', 'BOUNCED', 'BOUNCED', 'QUEUED');
    relay.refusals.delete(later);

    const { status, recipients } = await out.settled(message, 'SENT', 'BOUNCED', 'BOUNCED', 'SENT');
    expect([status, recipients[1].reply]).toEqual(['BOUNCED', UNKNOWN]);
    expect([fine, later].map((to) => relay.copiesFor(to).length)).toEqual([1, 1]);
    expect(await out.events(message)).toEqual(['sent', `bounced ${dead} ${full}`]);
    expect([await out.suppression(dead), await out.suppression(full)]).toEqual(['BOUNCE', null]);
    expect(await bouncedToday()).toBe(before + 2);
  });

  test('bounces an address with a Unicode local part, and only that one', async () => {
    relay.refusals.set('zoë@bücher.example', UNKNOWN);
    await out.settled(await out.send(['zoë@bücher.example', someone()]), 'BOUNCED', 'SENT');
  });

  test('fails a message whose content it refuses', async () => {
    const to = someone();
    relay.beforeReply = () => Promise.reject(refusal('554 5.6.0 Bad\0content'));
    const message = await out.settled(await out.send([to]), 'FAILED');
    expect(await out.events(message)).toEqual([`failed ${to}`]);
  });

  test('fails a recipient that is still deferred after three days', async () => {
    const to = someone();
    relay.refusals.set(to, '450 4.2.0 Try later');
    const message = await out.send([to]);
    await lastReply(message, 'Try later');
    await app.sql(`UPDATE messages SET "createdAt" = now() - interval '3 days' WHERE id = $1`, [
      message.id,
    ]);
    expect(await out.settled(message, 'FAILED')).toMatchObject({ status: 'FAILED' });
    expect(await out.events(message)).toEqual([`failed ${to}`]);
    expect(await out.suppression(to)).toBeNull();
  });

  test('announces a forward as forwarded', async () => {
    await deliver(app, { subject: 'To pass on' });
    const [original] = await out.received('To pass on');
    const { body } = await app.api.post(`${out.path}/${original.id}/forward`, { to: [someone()] });
    expect(await out.events(await out.settled(body.message, 'SENT'))).toEqual(['forwarded']);
  });
});

describe('local recipients', () => {
  test('are delivered inside, bounced when unknown, and retried while paused', async () => {
    const paused = await addMailbox(app.api);
    await app.api.patch(`/v1/mailboxes/${paused.id}`, { status: 'PAUSED' });
    const outside = someone();
    const message = await out.send([AGENT, 'nobody@mailstead.test', paused.fullAddress, outside]);
    await out.settled(message, 'DELIVERED', 'BOUNCED', 'QUEUED', 'SENT');
    await app.api.patch(`/v1/mailboxes/${paused.id}`, { status: 'ACTIVE' });
    await out.settled(message, 'DELIVERED', 'BOUNCED', 'DELIVERED', 'SENT');
    expect(await out.received(message.subject)).toHaveLength(1);
    expect(relay.copiesFor(outside)).toMatchObject([{ to: [outside] }]);
  });
});

async function sent(...to: string[]) {
  const message = await out.settled(await out.send(to), ...to.map(() => 'SENT'));
  const [{ from, id }] = relay.copiesFor(to[0]);
  return { ...message, returnPath: from, relayId: id };
}

describe('reports by mail', () => {
  const report = (to: string, raw: string) => deliver(app, { envelope: { from: '', to }, raw });

  test('bounce a recipient once, whatever comes before or after', async () => {
    const [dead, fine] = [someone(), someone()];
    const message = await sent(dead, fine);
    const path = message.returnPath.toUpperCase();
    await report(path, dsn(message, fine, 'delayed', '451 4.4.1 No answer'));
    await report(path, dsn(message, dead, 'failed', UNKNOWN));
    await report(path, dsn(message, dead, 'failed', UNKNOWN));
    await report(path, dsn(message, dead, 'delivered', '250 2.0.0 Ok'));
    await report(path, dsn(message, fine, 'delivered', '250 2.0.0 Ok'));
    expect(await out.events(message)).toEqual(['sent', `bounced ${dead}`, `delivered ${fine}`]);
    expect(await out.read(message)).toMatchObject({ status: 'BOUNCED' });
    expect(await out.suppression(dead)).toBe('BOUNCE');
    expect(await out.received(`Report on ${message.subject}`)).toEqual([]);
  });

  test('are ordinary mail without the signed return path, or about another address', async () => {
    const [to, other] = [someone(), someone()];
    const message = await sent(to);
    const bounce = dsn(message, to, 'failed', UNKNOWN);
    const altered = message.returnPath.replace(/.@/, (end: string) => (end === '0@' ? '1@' : '0@'));
    await expect(report(altered, bounce)).rejects.toMatchObject({ responseCode: 550 });
    await report(AGENT, bounce);
    await report(message.returnPath, dsn(message, other, 'failed', UNKNOWN));
    expect(await out.received(`Report on ${message.subject}`)).toHaveLength(2);
    expect(await out.events(message)).toEqual(['sent']);
    expect([await out.suppression(to), await out.suppression(other)]).toEqual([null, null]);
  });

  test('take a complaint that quotes the return path', async () => {
    const [annoyed, fine] = [someone(), someone()];
    const message = await sent(annoyed, fine);
    const fields = `Original-Mail-From: <${message.returnPath}>\nOriginal-Rcpt-To: <${annoyed}>`;
    await report(AGENT, arf(message, fields));
    expect(await out.events(message)).toEqual(['sent', `complaint ${annoyed}`]);
    expect(await out.suppression(annoyed)).toBe('COMPLAINT');
  });

  test('blame nobody for a redacted complaint about several recipients', async () => {
    const message = await sent(someone(), someone());
    const complaint = arf(message, 'Original-Rcpt-To: <redacted@example.org>');
    await report(message.returnPath, complaint);
    await report(message.returnPath, complaint);
    expect(await out.events(message)).toEqual(['sent', 'complaint']);
    expect(await out.settled(message, 'SENT', 'SENT')).toMatchObject({ status: 'COMPLAINED' });
  });

  test('may overtake the 250', async () => {
    const to = someone();
    const release = withholdReply();
    const message = await out.send([to]);
    const { from } = await until('the copy', () => relay.copiesFor(to)[0]);
    await report(from, dsn(message, to, 'failed', '550 5.7.1 Blocked by policy'));
    release();
    await until('the 250', async () => (await out.read(message)).externalMessageId);
    expect(await out.events(message)).toEqual(['sent', `bounced ${to}`]);
    expect(await out.suppression(to)).toBeNull();
  });
});

describe("Resend's webhooks", () => {
  function post(type: string, data: object, { secret = SECRET, time = new Date() } = {}) {
    const body = JSON.stringify({ type, created_at: time, data }, null, 1);
    return app.api.as().post('/v1/providers/resend/events', body, {
      'svix-id': 'msg_1',
      'svix-timestamp': String(Math.floor(time.getTime() / 1000)),
      'svix-signature': new Webhook(secret).sign('msg_1', time, body),
    });
  }

  test('report each recipient, by the id of the 250 or by Message-ID', async () => {
    const [fine, dead, full] = [someone(), someone(), someone()];
    const message = await sent(fine, dead, full);
    const email_id = message.relayId;
    const permanent = { type: 'Permanent', subType: 'General', message: 'No such address' };
    const transient = { type: 'Transient', subType: 'MailboxFull', message: 'Full' };
    await post('email.delivery_delayed', { email_id, to: [fine] });
    await post('email.delivered', { email_id, to: [fine] });
    await post('email.bounced', { email_id, to: [dead], bounce: permanent });
    await post('email.bounced', { email_id, to: [dead], bounce: permanent });
    await post('email.bounced', { email_id, to: [full], bounce: transient });
    await post('email.complained', { email_id: 'x', message_id: message.messageId, to: [fine] });
    expect(await out.events(message)).toEqual([
      'sent',
      `delivered ${fine}`,
      `bounced ${dead}`,
      `bounced ${full}`,
      `complaint ${fine}`,
    ]);
    const reasons = await Promise.all([fine, dead, full].map(out.suppression));
    expect(reasons).toEqual(['COMPLAINT', 'BOUNCE', null]);
  });

  test('count for nothing unless signed, fresh, readable and about our mail', async () => {
    const to = someone();
    const message = await sent(to);
    const data = { email_id: message.relayId, to: [to] };
    const answers = await Promise.all([
      app.api.as().post('/v1/providers/resend/events', { type: 'email.complained', data }),
      post('email.complained', data, { secret: 'whsec_b3RoZXI=' }),
      post('email.complained', data, { time: new Date(Date.now() - 3_600_000) }),
      post('email.complained', { to: 7 }),
      post('email.complained', { ...data, email_id: randomUUID() }),
    ]);
    expect(answers.map(({ status }) => status)).toEqual([401, 401, 401, 400, 200]);
    expect(await out.events(message)).toEqual(['sent']);
  });

  test('are asked for again when they overtake the 250', async () => {
    const to = someone();
    const release = withholdReply();
    const message = await out.send([to]);
    const { id } = await until('the copy', () => relay.copiesFor(to)[0]);
    expect((await post('email.delivered', { email_id: id, to: [to] })).status).toBe(409);
    release();
    await out.settled(message, 'SENT');
    expect((await post('email.delivered', { email_id: id, to: [to] })).body).toEqual({
      matched: true,
    });
  });
});

describe('a worker', () => {
  test('keeps its lease through a slow transfer, and is replaced when killed', async () => {
    const to = someone();
    withholdReply();
    const message = await out.send([to]);
    await until('the copy', () => relay.copiesFor(to)[0]);
    const lease = async () =>
      (await app.sql('SELECT * FROM outbox WHERE "messageId" = $1', [message.id]))[0];
    const first = await lease();
    await until('two leases to pass', async () => (await lease()).dueAt - first.dueAt > 4000);
    expect([(await lease()).attempts, relay.copiesFor(to).length]).toEqual([1, 1]);

    relay.beforeReply = async () => undefined;
    await app.restart({}, 'SIGKILL');
    await out.settled(message, 'SENT');
    const [lost, repeat] = relay.copiesFor(to);
    expect(repeat.raw).toEqual(lost.raw);
  }, 180_000);
});
