import { once } from 'node:events';
import { mkdtemp, rm, stat } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import { apiClient } from './support/api.ts';
import { deliver } from './support/mail.ts';
import { AGENT, type Env, type MailsteadProcess, spawnMailstead } from './support/mailstead.ts';
import { freePort } from './support/ports.ts';
import { until } from './support/until.ts';

// The tests share one data folder, and each begins where the one before left it.
let settings: {
  MAILSTEAD_DATA_DIR: string;
  MAILSTEAD_HTTP_PORT: number;
  MAILSTEAD_SMTP_PORT: number;
};
const started: MailsteadProcess[] = [];
let key: string;

function launch(changes: Env = {}, args = ['start']) {
  started.push(spawnMailstead(args, { ...settings, ...changes }));
  return started.at(-1)!;
}

async function start(changes: Env = {}) {
  const server = launch(changes);
  await server.ready();
  await until('the welcome', () => server.output.stdout.includes('curl'));
  return server;
}

async function subjectsOn({ url }: MailsteadProcess, apiKey = key) {
  const api = apiClient(url, apiKey);
  const [mailbox] = (await api.get('/v1/mailboxes')).body.mailboxes;
  return (await api.get(`/v1/mailboxes/${mailbox.id}/messages`)).body.messages.map(
    (message: any) => message.subject,
  );
}

async function expectOneLine(server: MailsteadProcess, line: RegExp) {
  expect(await server.exited).toBe(1);
  expect(server.output.stderr.trimEnd().split('\n')).toEqual([expect.stringMatching(line)]);
}

beforeAll(async () => {
  settings = {
    MAILSTEAD_DATA_DIR: await mkdtemp(join(tmpdir(), 'mailstead-')),
    MAILSTEAD_HTTP_PORT: await freePort(),
    MAILSTEAD_SMTP_PORT: await freePort(),
  };
});
afterEach(() => Promise.all(started.splice(0).map((server) => server.stop())));
afterAll(() => rm(settings.MAILSTEAD_DATA_DIR, { recursive: true, force: true }));

test('the first start prints what a newcomer needs, logs no key or body, and stops on SIGINT', async () => {
  const server = await start({ MAILSTEAD_LOG_LEVEL: 'debug' });
  [key] = /rm_[0-9a-f]{64}/.exec(server.output.stdout)!;
  for (const fact of [server.url, `:${settings.MAILSTEAD_SMTP_PORT}`, AGENT, 'sandbox']) {
    expect(server.output.stdout).toContain(fact);
  }
  expect((await stat(join(settings.MAILSTEAD_DATA_DIR, 'secrets/api-key'))).mode & 0o777).toBe(
    0o600,
  );
  expect((await fetch(`${server.url}/healthz`)).status).toBe(200);

  await deliver(
    { smtpPort: settings.MAILSTEAD_SMTP_PORT },
    { subject: 'First', text: 'a private body' },
  );
  expect(await subjectsOn(server)).toEqual(['First']);
  await expectOneLine(
    launch({ MAILSTEAD_HTTP_PORT: await freePort() }),
    /already running.*MAILSTEAD_DATA_DIR/,
  );

  expect(await server.stop('SIGINT')).toBe(0);
  const logs = server.output.stdout.split('\n').filter((line) => line.startsWith('{'));
  expect(logs.map((line) => JSON.parse(line).msg)).toContain('stopping');
  expect(logs.join()).not.toMatch(/rm_[0-9a-f]|a private body/);
});

test('a start after kill -9 has the mail, and a given key replaces the generated one unprinted', async () => {
  const killed = await start();
  await deliver({ smtpPort: settings.MAILSTEAD_SMTP_PORT }, { subject: 'Second' });
  await killed.stop('SIGKILL');

  const server = await start({ MAILSTEAD_API_KEY: 'the-operators-own-key' });
  expect(await subjectsOn(server, 'the-operators-own-key')).toEqual(['Second', 'First']);
  expect((await apiClient(server.url, key).get('/v1/mailboxes')).status).toBe(401);
  expect(server.output.stdout).not.toContain('the-operators-own-key');
  expect(await server.stop('SIGTERM')).toBe(0);
});

test.each(['MAILSTEAD_HTTP_PORT', 'MAILSTEAD_SMTP_PORT'] as const)(
  'a taken port names %s',
  async (name) => {
    const holder = createServer().listen(settings[name], '127.0.0.1');
    await once(holder, 'listening');
    await expectOneLine(launch(), new RegExp(`${settings[name]} is in use.*${name}`)).finally(() =>
      holder.close(),
    );
  },
);

test.each([
  [{ MAILSTEAD_SMTP_PORT: 'mail' }, /MAILSTEAD_SMTP_PORT must be a whole number/],
  [{ MAILSTEAD_DOMAIN: 'example.com' }, /MAILSTEAD_OUTBOUND must be set/],
  [{ MAILSTEAD_SECRET: 'not-the-secret-of-the-first-start' }, /MAILSTEAD_SECRET is not the one/],
])('%j stops the start with one line', (changes, line) => expectOneLine(launch(changes), line));

test('a separate service needs the shared stores', () =>
  expectOneLine(launch({}, ['run', 'api']), /DATABASE_URL must be set/));
