import { type ChildProcess, spawn } from 'node:child_process';
import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { addMailbox } from '../support/accounts.ts';
import { startReceiver } from '../support/listeners.ts';
import { deliver } from '../support/mail.ts';
import { AGENT, API_KEY, BIN, type Mailstead, startMailstead } from '../support/mailstead.ts';
import { freePort } from '../support/ports.ts';
import { until } from '../support/until.ts';

let app: Mailstead;
const children: ChildProcess[] = [];

beforeAll(async () => {
  app = await startMailstead();
  // Where a server that was given no key keeps the one it made.
  await mkdir(join(app.dataDir, 'secrets'), { recursive: true });
  await writeFile(join(app.dataDir, 'secrets/api-key'), `${API_KEY}\n`);
}, 120_000);
afterEach(() => children.splice(0).forEach((child) => child.kill()));
afterAll(() => app?.stop());

function launch(args: string[], env: Record<string, string>, input = '') {
  const child = spawn(process.execPath, args, { env });
  children.push(child);
  child.stdin.end(input);
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (output.stdout += chunk));
  child.stderr.on('data', (chunk) => (output.stderr += chunk));
  return {
    ended: once(child, 'close').then(([code]) => ({ code, ...output })),
    prints: (pattern: RegExp) =>
      until(`${pattern}`, () => pattern.exec(output.stdout + output.stderr)),
  };
}

/** Told nothing but the data folder. */
const cli = (args: string[], input?: string) =>
  launch([BIN, ...args], { MAILSTEAD_DATA_DIR: app.dataDir }, input);
const json = async (...args: string[]) => JSON.parse((await cli([...args, '--json']).ended).stdout);

function example(name: string, env: Record<string, string> = {}) {
  const path = fileURLToPath(new URL(`../../examples/${name}.js`, import.meta.url));
  return launch([path], { MAILSTEAD_URL: app.url, MAILSTEAD_API_KEY: API_KEY, ...env });
}

describe('the command line', () => {
  test('creates a mailbox, sends it a file, and waits for the code in the mail', async () => {
    const { mailbox } = await json('mailboxes', '--create', 'orders');
    const file = join(app.dataDir, 'list.csv');
    await writeFile(file, 'a,b');
    const sending = ['send', '-t', mailbox.fullAddress, '-s', 'Sign in', '--attach', file];
    expect(await cli(sending, 'Your code is 482 913').ended).toMatchObject({ code: 0, stderr: '' });

    const waiting = cli(['wait', '-m', 'orders', '--since', '1h', '--code']);
    expect(await waiting.ended).toEqual({ code: 0, stdout: '482913\n', stderr: '' });
    const { messages } = await json('messages', '-m', mailbox.fullAddress);
    expect(messages).toMatchObject([
      { fromAddress: AGENT, attachments: [{ filename: 'list.csv', contentType: 'text/csv' }] },
    ]);
    const { message } = await json(
      'send',
      '-m',
      mailbox.id,
      '--answer',
      messages[0].id,
      '--text',
      'Ok',
    );
    expect(message).toMatchObject({ subject: 'Re: Sign in', toAddresses: [AGENT] });
  });

  test('keeps control characters and bidi overrides from the terminal', async () => {
    const hostile = 'a\x1b[2J\x9b1m\u202eb';
    const tail = cli(['tail', '--event', 'message.received']);
    await tail.prints(/connected/);
    await deliver(app, { subject: hostile, text: `${hostile}\x07` });
    const { input: tailed } = await tail.prints(/from ada@example.com.*\n/);

    const { stdout: asJson } = await cli(['messages', '-n', '1', '--json']).ended;
    const [message] = JSON.parse(asJson).messages;
    expect(message.bodyText).toContain(hostile);
    const shown = await Promise.all([cli(['messages']).ended, cli(['messages', message.id]).ended]);
    for (const text of [tailed, asJson, ...shown.map(({ stdout }) => stdout)]) {
      expect(text).toContain('\\u202eb');
      expect(text).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u);
    }
  });

  test.each([
    [3, /no such message came/, ['wait', '--subject', 'never', '--timeout', '0']],
    [2, /--to and --subject/, ['send', '--text', 'Hi']],
    [1, /no mailbox nobody/, ['messages', '-m', 'nobody']],
    [1, /threadId: must be a UUID/, ['wait', '--thread', '7']],
  ])('exits with %d and the one line %s', async (code, reason, args) => {
    const ended = await cli(args).ended;
    expect(ended).toEqual({ code, stdout: '', stderr: expect.stringMatching(reason) });
    expect(ended.stderr.trimEnd()).not.toContain('\n');
  });

  test('gives the local key to no other server', async () => {
    const { stderr } = await cli(['mailboxes', '--url', `http://127.0.0.1:${await freePort()}`])
      .ended;
    expect(stderr).toMatch(/set MAILSTEAD_API_KEY/);
  });

  test("forwards an event with a real webhook's body and signature", async () => {
    const receiver = await startReceiver();
    const listener = cli(['listen', '--forward-to', receiver.url, '-e', 'message.received']);
    const [, secret] = await listener.prints(/secret (\w+)\n[^]*connected/);
    await deliver(app, { subject: 'Größe' });
    await listener.prints(/\[2\d\d\].*Größe/);
    await receiver.stop();

    const [{ headers, body, raw }] = receiver.all;
    expect(Object.keys(body)).toEqual(['event', 'timestamp', 'data']);
    expect(headers['x-robotomail-signature']).toBe(
      createHmac('sha256', secret).update(raw).digest('hex'),
    );
  });
});

describe('the examples', () => {
  test('the webhook receiver takes what listen forwards, and refuses a forgery', async () => {
    const port = await freePort();
    const url = `http://127.0.0.1:${port}`;
    const listener = cli(['listen', '--forward-to', url]);
    const [, secret] = await listener.prints(/secret (\w+)\n[^]*connected/);
    const receiver = example('webhook-receiver', { PORT: String(port), WEBHOOK_SECRET: secret });
    await receiver.prints(/Listening/);

    await deliver(app);
    await receiver.prints(/message\.received [\w-]{36}/);
    expect((await fetch(url, { method: 'POST', body: '{}' })).status).toBe(400);
  });

  test('the sign-up script prints the code', async () => {
    const script = example('sign-up-code');
    const [, to] = await script.prints(/as (\S+)\n/);
    await deliver(app, { to, text: 'Your verification code is 771204.' });
    expect(await script.ended).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/\n771204\n$/),
    });
  });

  test('the reply bot answers in the thread', async () => {
    const { id, fullAddress: to } = await addMailbox(app.api);
    const bot = example('reply-bot');
    await bot.prints(/Waiting/);
    await deliver(app, { to, text: 'Ping' });
    await bot.prints(/Answered/);
    const [reply, original] = (await app.api.get(`/v1/mailboxes/${id}/messages`)).body.messages;
    expect(reply).toMatchObject({
      threadId: original.threadId,
      toAddresses: ['ada@example.com'],
      bodyText: expect.stringContaining('Ping'),
    });
  });
});
