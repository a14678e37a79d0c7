import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { apiClient } from './api.ts';
import { freePort } from './ports.ts';
import { query, startPostgres } from './postgres.ts';
import { startRedis } from './redis.ts';
import { until } from './until.ts';

export const BIN = fileURLToPath(new URL('../../bin/mailstead.js', import.meta.url));
export const API_KEY = `rm_${'a'.repeat(64)}`;
export const ADMIN_KEY = 'admin-key-for-tests';
export const AGENT = 'agent@mailstead.test';
export const SERVICES = ['api', 'ingest', 'sender', 'webhooks', 'realtime'] as const;

export type Env = Record<string, string | number | undefined>;

/** Runs the `mailstead` command with these settings and none of the developer's own. */
export function spawnMailstead(args: string[], settings: Env) {
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  const env = {
    PATH: process.env.PATH,
    ...Object.fromEntries(given.map(([name, value]) => [name, String(value)])),
  };
  const child = spawn(process.execPath, [BIN, ...args], { env, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (output.stdout += chunk));
  child.stderr.on('data', (chunk) => (output.stderr += chunk));
  const onExit = () => child.kill();
  process.once('exit', onExit);
  const exited = once(child, 'close').then(([code]) => {
    process.off('exit', onExit);
    return code as number | null;
  });
  const url = `http://127.0.0.1:${settings.MAILSTEAD_HTTP_PORT}`;

  return {
    pid: child.pid!,
    url,
    output,
    exited,
    async ready() {
      const hasEnded = () => child.exitCode !== null || child.signalCode !== null;
      await until(
        `mailstead ${args}`,
        async () => hasEnded() || (await fetch(`${url}/readyz`)).ok,
        90_000,
      );
      if (hasEnded()) throw new Error(`mailstead ${args} ended:\n${output.stdout}${output.stderr}`);
    },
    /** Resolves to the exit code. */
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal);
      return exited;
    },
  };
}

export type MailsteadProcess = ReturnType<typeof spawnMailstead>;

async function baseSettings() {
  return {
    MAILSTEAD_DATA_DIR: await mkdtemp(join(tmpdir(), 'mailstead-')),
    MAILSTEAD_HTTP_PORT: await freePort(),
    MAILSTEAD_SMTP_PORT: await freePort(),
    MAILSTEAD_API_KEY: API_KEY,
    MAILSTEAD_ADMIN_KEY: ADMIN_KEY,
    MAILSTEAD_SECRET: 'secret-for-tests-only',
    // Nothing listens there, so a lookup that a test did not plan for fails on loopback.
    MAILSTEAD_DNS_SERVERS: `127.0.0.1:${await freePort()}`,
  };
}

async function portsOf(url: string, streamUrl: string, settings: Env) {
  const api = apiClient(url, API_KEY);
  const { body } = await api.get('/v1/mailboxes');
  return {
    url,
    /** The origin of SSE and WebSocket. */
    streamUrl,
    smtpPort: Number(settings.MAILSTEAD_SMTP_PORT),
    dataDir: String(settings.MAILSTEAD_DATA_DIR),
    api,
    admin: apiClient(url, ADMIN_KEY),
    /** Of the first account's mailbox. */
    mailboxId: body.mailboxes[0]?.id as string,
    /** For arranging what no route can, such as the passing of a month. */
    sql: (text: string, values?: unknown[]) => query(String(settings.DATABASE_URL), text, values),
  };
}

export type Mailstead = Awaited<ReturnType<typeof startMailstead>>;

/** `mailstead start` on a PostgreSQL of its own. `DATABASE_URL: undefined` makes it use the embedded one. */
export async function startMailstead(overrides: Env = {}) {
  const postgres = 'DATABASE_URL' in overrides ? undefined : await startPostgres();
  const settings: Env = { ...(await baseSettings()), DATABASE_URL: postgres?.url, ...overrides };
  let running = spawnMailstead(['start'], settings);
  const stop = async () => {
    await running.stop();
    await postgres?.stop();
    await rm(String(settings.MAILSTEAD_DATA_DIR), { recursive: true, force: true });
  };

  try {
    await running.ready();
    return {
      ...(await portsOf(running.url, running.url, settings)),
      settings,
      postgres,
      process: () => running,
      async restart(changes: Env = {}, signal?: NodeJS.Signals) {
        await running.stop(signal);
        running = spawnMailstead(['start'], Object.assign(settings, changes));
        await running.ready();
      },
      stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}

export type Cluster = Awaited<ReturnType<typeof startCluster>>;

/** Five `mailstead run` processes on a PostgreSQL and a Redis of their own. */
export async function startCluster(overrides: Env = {}) {
  const [postgres, redis, base] = await Promise.all([
    startPostgres(),
    startRedis(),
    baseSettings(),
  ]);
  const url = `http://127.0.0.1:${base.MAILSTEAD_HTTP_PORT}`;
  const settings: Env = {
    ...base,
    DATABASE_URL: postgres.url,
    REDIS_URL: redis.url,
    MAILSTEAD_PUBLIC_URL: url,
    ...overrides,
  };
  const processes: MailsteadProcess[] = [];

  /** Starts one more process of a service. Give the port of a dead one to take its place. */
  const run = async (service: (typeof SERVICES)[number], changes: Env = {}) => {
    const started = spawnMailstead(['run', service], {
      ...settings,
      MAILSTEAD_HTTP_PORT: await freePort(),
      ...changes,
    });
    processes.push(started);
    await started.ready();
    return started;
  };
  const stop = async () => {
    await Promise.all(processes.map((started) => started.stop('SIGKILL')));
    await Promise.all([postgres.stop(), redis.stop()]);
    await rm(base.MAILSTEAD_DATA_DIR, { recursive: true, force: true });
  };

  try {
    const [api, ingest, sender, webhooks, realtime] = await Promise.all(
      SERVICES.map((service) =>
        run(service, service === 'api' ? { MAILSTEAD_HTTP_PORT: base.MAILSTEAD_HTTP_PORT } : {}),
      ),
    );
    const services = { api, ingest, sender, webhooks, realtime };
    return {
      ...(await portsOf(url, realtime.url, settings)),
      settings,
      postgres,
      redis,
      services,
      run,
      stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
