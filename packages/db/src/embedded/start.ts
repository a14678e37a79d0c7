import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdir, stat } from 'node:fs/promises';
import { createServer } from 'node:net';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode, errorMessage, StartupError } from '@mailstead/runtime';
import pg from 'pg';
import { accountFor } from './account.ts';
import { createCluster, DATABASE, ROLE, setPassword } from './cluster.ts';
import { openInstallation } from './installation.ts';
import { clearLeftovers } from './leftovers.ts';
import { HOST, launchServer, type Server, type ServerOptions } from './server.ts';

const RESTART_PAUSE_MS = 500;
const INVALID_PASSWORD = '28P01';

export interface EmbeddedPostgresOptions {
  /** The cluster is its `postgres` folder. Lock it first: a server found running there is stopped. */
  dataDir: string;
  password: string;
  /** Default: any free one. */
  port?: number;
}

export interface EmbeddedPostgres {
  url: string;
  stop(): Promise<void>;
}

/** Runs PostgreSQL from the data folder, creating the cluster on first use. */
export async function startEmbeddedPostgres(
  options: EmbeddedPostgresOptions,
): Promise<EmbeddedPostgres> {
  try {
    return await start(options);
  } catch (cause) {
    if (cause instanceof StartupError) throw cause;
    const [reason] = errorMessage(cause).split('\n');
    throw new StartupError(`The embedded PostgreSQL did not start: ${reason}`, { cause });
  }
}

async function start(options: EmbeddedPostgresOptions): Promise<EmbeddedPostgres> {
  const { dataDir, password } = options;
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  const cluster = resolve(dataDir, 'postgres');
  // The same by every path to the folder, and different for a copy of it.
  const { dev, ino } = await stat(dataDir, { bigint: true });
  const clusterName = `mailstead-${dev}-${ino}`;

  const account = await accountFor(cluster);
  await clearLeftovers(cluster, clusterName);
  const programs = await openInstallation(account, clusterName);
  try {
    if (!existsSync(cluster)) await createCluster(programs, cluster, password);
    const port = options.port ?? (await freePort());
    const url = `postgresql://${ROLE}:${encodeURIComponent(password)}@${HOST}:${port}/${DATABASE}`;
    const serverOptions = { programs, cluster, clusterName, port };
    let stopServer = await keepRunning(serverOptions);
    // Losing the file with the generated password must not lock the owner out of the mail.
    if (await refusesPassword(url)) {
      await stopServer();
      await setPassword(programs, cluster, password);
      stopServer = await keepRunning(serverOptions);
    }
    return {
      url,
      async stop() {
        await stopServer();
        await programs.discard();
      },
    };
  } catch (error) {
    await programs.discard();
    throw error;
  }
}

/** Launches the server, and again on the same port whenever it dies. Returns how to stop it. */
async function keepRunning(options: ServerOptions): Promise<() => Promise<void>> {
  let server: Server = await launchServer(options);
  let stopping = false;

  const relaunch = async (): Promise<void> => {
    await sleep(RESTART_PAUSE_MS);
    await clearLeftovers(options.cluster, options.clusterName);
    if (!stopping) server = await launchServer(options);
    if (stopping) await server.stop();
  };
  const supervise = async (): Promise<void> => {
    for (await server.ended; !stopping; await server.ended) {
      // Why it failed is in the server's log, and until it succeeds the database shows as down.
      await relaunch().catch(() => undefined);
    }
  };
  const supervision = supervise();

  return async () => {
    stopping = true;
    await server.stop();
    await supervision;
  };
}

async function refusesPassword(url: string): Promise<boolean> {
  const client = new pg.Client(url);
  try {
    await client.connect();
    return false;
  } catch (error) {
    return errorCode(error) === INVALID_PASSWORD;
  } finally {
    await client.end();
  }
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, HOST);
  await once(probe, 'listening');
  const address = probe.address();
  await once(probe.close(), 'close');
  if (typeof address !== 'object' || !address) throw new Error('no loopback port is free');
  return address.port;
}
