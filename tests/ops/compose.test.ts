import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, readFile, rm, stat } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { Agent } from 'undici';
import { WebSocket } from 'ws';
import { startReceiver } from '../support/listeners.ts';
import { deliver, startSmtpSink } from '../support/mail.ts';
import {
  API_KEY,
  type Env,
  type Mailstead,
  SERVICES,
  startMailstead,
} from '../support/mailstead.ts';
import { describeWith, type Need, program } from '../support/programs.ts';
import { REDIS } from '../support/redis.ts';
import { S3, S3_START_MS } from '../support/s3.ts';
import { until } from '../support/until.ts';
import { logOf, runCommand, scrape } from './commands.ts';
import { openStack, readCompose, type Stack, writeEnv } from './stack.ts';

describe('the compose file and its .env', () => {
  let folder: string;
  const written = () => readFile(join(folder, '.env'), 'utf8');
  beforeAll(async () => {
    folder = await mkdtemp(join(tmpdir(), 'mailstead-env-'));
    await writeEnv(folder, 'example.com');
  });
  afterAll(() => rm(folder, { recursive: true }));

  test('.env gets distinct secrets, is private, and is never overwritten', async () => {
    const before = await written();
    expect(before).toContain('MAILSTEAD_PUBLIC_URL=https://mail.example.com\n');
    expect(new Set(before.match(/[0-9a-f]{64}$/gm)).size).toBe(7);
    expect((await stat(join(folder, '.env'))).mode & 0o777).toBe(0o600);
    await expect(writeEnv(folder)).rejects.toThrow('.env exists');
    await expect(writeEnv(folder, 'https://example.com')).rejects.toThrow('Usage');
    expect(await written()).toBe(before);
  });

  test('only mail and HTTPS are published, images are pinned, and no password has a default', async () => {
    const env = parseEnv(await written()) as Env;
    const services = Object.values((await readCompose(env)).services);
    expect(services.flatMap(({ ports }) => ports ?? [])).toEqual([
      '0.0.0.0:25:2525',
      '0.0.0.0:443:443',
    ]);
    for (const { image } of services) expect(image).toMatch(/^mailstead:local$|:v?\d+\.\d+/);
    for (const name of ['POSTGRES_PASSWORD', 'REDIS_PASSWORD', 'S3_PASSWORD'])
      await expect(readCompose({ ...env, [name]: undefined })).rejects.toThrow(name);
  });
});

const LINUX: Need = {
  what: 'a loopback range',
  present: process.platform === 'linux',
  install: 'run on Linux',
};
const NEEDS = [LINUX, REDIS, S3, program('caddy', 'apt install caddy')];

describeWith(NEEDS, 'a laptop installation, moved into the compose services', () => {
  const attachment = randomBytes(200_000);
  const heldPosts: ServerResponse[] = [];
  const heldMail: (() => void)[] = [];
  let receiver: Awaited<ReturnType<typeof startReceiver>>;
  let relay: Awaited<ReturnType<typeof startSmtpSink>>;
  let laptop: Mailstead;
  let stack: Stack;
  let running: Record<string, Awaited<ReturnType<Stack['up']>>>;
  let messages: string;
  const json = async (path: string): Promise<any> => (await stack.request(path)).json();
  const metrics = (url: string) => scrape(url, String(stack.envFile.MAILSTEAD_METRICS_TOKEN));
  const send = (to: string) =>
    stack.request(messages, {
      method: 'POST',
      body: JSON.stringify({ to: [to], subject: 'Out', bodyText: 'Hi' }),
    });

  beforeAll(async () => {
    receiver = await startReceiver(({ body }, response) =>
      body.data.subject === 'Slow' ? heldPosts.push(response) : response.end(),
    );
    relay = await startSmtpSink({
      onRcptTo: ({ address }, _session, done) =>
        address.startsWith('slow@') ? void heldMail.push(done) : done(),
    });
    laptop = await startMailstead({ DATABASE_URL: undefined });
    messages = `/v1/mailboxes/${laptop.mailboxId}/messages`;
    await deliver(laptop, { attachments: [{ filename: 'old.bin', content: attachment }] });
    await laptop.api.post('/v1/webhooks', {
      url: receiver.url,
      events: ['message.received', 'message.sent'],
    });
    const archive = join(laptop.dataDir, 'move.tar.gz');
    expect(await runCommand(['backup', archive], laptop.settings)).toMatchObject({ code: 0 });
    await laptop.process().stop();

    stack = await openStack({
      MAILSTEAD_SECRET: laptop.settings.MAILSTEAD_SECRET,
      MAILSTEAD_API_KEY: API_KEY,
      MAILSTEAD_OUTBOUND: relay.url,
      MAILSTEAD_WEBHOOK_ALLOW: '127.0.0.1',
      MAILSTEAD_SIGNUP: 'open',
      MAILSTEAD_SLUG_CHECKS_PER_MINUTE: 1,
      MAILSTEAD_SEND_WAIT: '2s',
    });
    const migrated = await runCommand(stack.services.migrate.command, stack.settingsOf('migrate'));
    expect(migrated).toMatchObject({ code: 0, stdout: expect.stringContaining('Applied') });
    const restored = await runCommand(['restore', archive], stack.settingsOf('cli'));
    expect(restored).toMatchObject({ code: 0, stderr: '' });
    running = Object.fromEntries(
      await Promise.all(SERVICES.map(async (name) => [name, await stack.up(name)])),
    );
    await until('Caddy to find the API', async () => (await stack.request('/readyz')).ok);
  }, 2 * S3_START_MS);
  afterAll(() => Promise.all([laptop, stack, receiver, relay].map((server) => server?.stop())));

  test('serves the old mail from S3, at a URL on the public origin', async () => {
    const [{ id }] = (await json(messages)).messages;
    const [file] = (await json(`${messages}/${id}`)).message.attachments;
    const { url } = await json(`/v1/attachments/${file.id}`);
    expect(new URL(url).origin).toBe(stack.url);
    const download = await stack.request(url, { headers: {} });
    expect(Buffer.from(await download.arrayBuffer()).equals(attachment)).toBe(true);
  });

  test('streams from the gateway unbuffered, and lets go when the client leaves', async () => {
    const leaving = new AbortController();
    const stream = await stack.request('/v1/events', { signal: leaving.signal });
    await deliver(stack, { subject: 'New' });
    let text = '';
    for await (const chunk of stream.body!) {
      text += Buffer.from(chunk);
      if (text.includes('"subject":"New"')) break;
    }
    leaving.abort();
    expect(text).toContain('event: message.received');
    const open = async () =>
      (await metrics(running.realtime.url))['mailstead_connections{protocol="SSE"}'];
    await until('the stream to close', async () => (await open()) === 0, 20_000);

    expect((await json('/v1/events/log')).events).toHaveLength(2);
    expect((await stack.request('/v1/events/token', { method: 'POST' })).ok).toBe(true);
  });

  test('has metrics on every service, and none on the public origin', async () => {
    for (const { url } of Object.values(running))
      expect(await metrics(url)).toMatchObject({ 'mailstead_store_up{store="queues"}': 1 });
    const headers = { Authorization: `Bearer ${stack.envFile.MAILSTEAD_METRICS_TOKEN}` };
    expect((await stack.request('/metrics', { headers })).status).toBe(404);
  });

  test('logs one id for a message in every service that it passes', async () => {
    const logged = (name: string, id: string) =>
      until(`a line from ${name}`, () =>
        logOf(running[name]).some((line) => line.messageId === id),
      );
    const [received] = (await json(messages)).messages;
    for (const name of ['ingest', 'webhooks']) await logged(name, received.id);
    const { message }: any = await (await send('ada@example.com')).json();
    for (const name of ['api', 'sender', 'webhooks']) await logged(name, message.id);
  });

  test('tells clients apart by their own address, whatever they claim', async () => {
    const check = async (localAddress: string, claimed: string) => {
      const dispatcher = new Agent({ connect: stack.tls, localAddress });
      const headers = { 'X-Forwarded-For': claimed };
      const response = await stack.request('/v1/signup/check-slug?slug=ada-l', {
        dispatcher,
        headers,
      });
      await dispatcher.destroy();
      return response.status;
    };
    expect(await check('127.0.0.2', '192.0.2.1')).toBe(200);
    expect(await check('127.0.0.2', '192.0.2.2')).toBe(429);
    expect(await check('127.0.0.3', '192.0.2.1')).toBe(200);
  });

  test('finishes the send and the webhook in flight on SIGTERM', async () => {
    const sending = send('slow@example.com');
    await deliver(stack, { subject: 'Slow' });
    await until('both to be in flight', () => heldMail.length > 0 && heldPosts.length > 0);
    const workers = [running.sender, running.webhooks];
    const exits = Promise.all(workers.map((worker) => worker.stop()));
    await until('both to be stopping', () =>
      workers.every((worker) => logOf(worker).some(({ msg }) => msg === 'stopping')),
    );
    heldMail[0]();
    heldPosts[0].end();
    expect(await exits).toEqual([0, 0]);

    const { message }: any = await (await sending).json();
    expect((await json(`${messages}/${message.id}`)).message.status).toBe('SENT');
    const [webhook] = (await json('/v1/webhooks')).webhooks;
    const { deliveries } = await json(`/v1/webhooks/${webhook.id}/deliveries`);
    expect(deliveries.find(({ event }: any) => event === 'message.received')).toMatchObject({
      status: 'DELIVERED',
      attempts: 1,
    });
  });

  test('finds new replicas, and goes on when the old ones stop', async () => {
    const openSocket = async () => {
      const headers = { Authorization: `Bearer ${API_KEY}` };
      const socket = new WebSocket(`${stack.url}/v1/ws`, { ...stack.tls, headers });
      await once(socket, 'open');
      return socket;
    };
    const closed = once(await openSocket(), 'close');
    const [api] = await Promise.all([stack.up('api'), stack.up('realtime')]);
    await until('a request to reach the new API process', async () => {
      await json('/v1/mailboxes');
      return Object.keys(await metrics(api.url)).some((name) => name.includes('/v1/mailboxes'));
    });

    expect(await Promise.all([running.api.stop(), running.realtime.stop()])).toEqual([0, 0]);
    expect((await closed)[0]).toBe(1001);
    // Only GET: Debian's Caddy loses a request's body when it tries a second replica.
    for (let count = 0; count < 5; count++)
      expect(await json('/v1/mailboxes')).toHaveProperty('mailboxes');
    (await openSocket()).terminate();
  });
});
