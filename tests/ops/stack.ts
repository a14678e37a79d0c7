// Plays Docker's part for docker-compose.yml: each container is a process with a loopback address of
// its own, and a DNS server lists the addresses under the service's name.
import { execFile } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { appendFile, mkdtemp, readFile, rm } from 'node:fs/promises';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseEnv, promisify } from 'node:util';
import { Agent, fetch, type RequestInit } from 'undici';
import { parse } from 'yaml';
import { startDaemon } from '../support/daemon.ts';
import { startDns } from '../support/dns.ts';
import { type Env, spawnMailstead } from '../support/mailstead.ts';
import { freePort } from '../support/ports.ts';
import { startPostgres } from '../support/postgres.ts';
import { findProgram } from '../support/programs.ts';
import { startS3 } from '../support/s3.ts';
import { until } from '../support/until.ts';

// Each child process has an exit listener.
process.setMaxListeners(20);

const project = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export function writeEnv(folder: string, ...args: string[]) {
  return promisify(execFile)(project('infra/write-env.sh'), args, { cwd: folder });
}

/** With `${NAME}`, `${NAME:-default}` and `${NAME:?message}` filled in. */
export async function readCompose(variables: Env) {
  const fill = (_all: string, name: string, operator?: string, rest?: string) => {
    if (variables[name] === undefined && operator !== '-') throw new Error(`${name} is not set`);
    return String(variables[name] ?? rest);
  };
  const text = await readFile(project('docker-compose.yml'), 'utf8');
  return parse(
    text,
    (_key, value) =>
      typeof value === 'string' ? value.replace(/\$\{(\w+)(?::([-?])([^}]*))?\}/g, fill) : value,
    { merge: true },
  ) as { services: Record<string, any> };
}

const listens = (port: number) =>
  new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => resolve(socket.destroy()));
    socket.on('error', () => resolve(false));
  });

export type Stack = Awaited<ReturnType<typeof openStack>>;

/** Starts the stores and Caddy. `edits` are lines that the operator adds to `.env`. */
export async function openStack(edits: Env) {
  const folder = await mkdtemp(join(tmpdir(), 'mailstead-compose-'));
  const stops: (() => unknown)[] = [() => rm(folder, { recursive: true, force: true })];
  const stop = async () => {
    for (const step of stops.splice(0).reverse()) await step();
  };
  const kept = async <T extends { stop(): unknown }>(starting: Promise<T>) => {
    const started = await starting;
    stops.push(() => started.stop());
    return started;
  };

  try {
    const stores = [kept(startPostgres()), kept(startS3()), kept(startDns())] as const;
    await Promise.allSettled(stores);
    const [postgres, s3, dns] = await Promise.all(stores);
    const [httpPort, smtpPort, tlsPort, redisPort, unusedPort] = await Promise.all(
      Array.from({ length: 5 }, freePort),
    );

    await writeEnv(folder, 'mailstead.test');
    const added = {
      MAILSTEAD_PUBLIC_URL: `https://localhost:${tlsPort}`,
      MAILSTEAD_NETWORK: '127.0.0.0/8',
      MAILSTEAD_DNS_SERVERS: dns.server,
      ...edits,
    };
    const lines = Object.entries(added).map(([name, value]) => `${name}=${value}\n`);
    await appendFile(join(folder, '.env'), lines.join(''));
    const envFile = parseEnv(await readFile(join(folder, '.env'), 'utf8')) as Env;
    const { services } = await readCompose(envFile);

    const [, ...redisArgs] = services.redis.command;
    const redis = await startDaemon(
      findProgram('redis-server', 'valkey-server')!,
      [...redisArgs, '--bind', '127.0.0.1', '--port', String(redisPort), '--dir', folder],
      () => listens(redisPort),
    );
    stops.push(redis.kill);

    /** The service's own settings. PostgreSQL and S3 are stand-ins, with credentials of their own. */
    const settingsOf = (name: string): Env => {
      const { env_file, environment } = services[name];
      return {
        ...(env_file === '.env' && envFile),
        ...environment,
        DATABASE_URL: environment.DATABASE_URL.replace(/.*@postgres:5432.*/, postgres.url),
        S3_URL: environment.S3_URL.replace(/.*@s3:7070.*/, s3.url),
        REDIS_URL: environment.REDIS_URL.replace('@redis:6379', `@127.0.0.1:${redisPort}`),
        MAILSTEAD_HTTP_PORT: httpPort,
        MAILSTEAD_SMTP_PORT: smtpPort,
        MAILSTEAD_DATA_DIR: join(folder, name),
      };
    };

    const replicas: Record<string, string[]> = {};
    const list = (name: string, hosts: string[]) => dns.set(name, { A: (replicas[name] = hosts) });
    const subnet = `127.${randomInt(1, 255)}.${randomInt(1, 255)}`;
    let containers = 0;

    /** Adds a replica. The one with a published port is at 127.0.0.1. */
    const up = async (name: string) => {
      const host = services[name].ports ? '127.0.0.1' : `${subnet}.${++containers}`;
      const settings = { ...settingsOf(name), MAILSTEAD_HOST: host };
      const started = spawnMailstead(services[name].command, settings);
      stops.push(() => started.stop('SIGKILL'));
      const url = `http://${host}:${httpPort}`;
      await until(name, async () => (await fetch(`${url}/readyz`)).ok, 90_000).catch((cause) => {
        throw new Error(`${started.output.stdout}${started.output.stderr}`, { cause });
      });
      list(name, [...(replicas[name] ?? []), host]);
      void started.exited.then(() =>
        list(
          name,
          replicas[name].filter((other) => other !== host),
        ),
      );
      return { url, output: started.output, stop: started.stop };
    };

    const caddySettings = {
      ...services.caddy.environment,
      UPSTREAM_PORT: httpPort,
      UPSTREAM_DNS: dns.server,
      CADDY_OPTIONS: `default_bind 127.0.0.1\nhttp_port ${unusedPort}\nlocal_certs\nskip_install_trust`,
      HOME: folder,
    };
    const caddy = await startDaemon(
      'env',
      [
        '-i',
        ...Object.entries(caddySettings).map(([name, value]) => `${name}=${value}`),
        ...[findProgram('caddy')!, 'run', '--config', project('infra/Caddyfile')],
      ],
      () => listens(tlsPort),
    );
    stops.push(caddy.kill);
    const rootFile = join(folder, '.local/share/caddy/pki/authorities/local/root.crt');
    const tls = {
      ca: await until("Caddy's root certificate", () => readFile(rootFile)),
      family: 4,
    };
    const dispatcher = new Agent({ connect: tls });
    stops.push(() => dispatcher.destroy());

    const url = added.MAILSTEAD_PUBLIC_URL;
    /** A request from outside, with the first account's key unless other headers are given. */
    const request = (path: string, init: RequestInit = {}) =>
      fetch(new URL(path, url), {
        headers: { Authorization: `Bearer ${envFile.MAILSTEAD_API_KEY}` },
        dispatcher,
        ...init,
      });
    return { services, envFile, url, tls, smtpPort, settingsOf, up, request, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
