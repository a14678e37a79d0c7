import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startDaemon } from './daemon.ts';
import { freePort } from './ports.ts';
import { findProgram, type Need, program } from './programs.ts';

export const REDIS: Need = program('redis-server', 'apt install redis-server', 'valkey-server');

export type TestRedis = Awaited<ReturnType<typeof startRedis>>;

/** A Redis server of the test's own. It keeps its port across a restart, and none of its data. */
export async function startRedis() {
  const path = findProgram('redis-server', 'valkey-server') ?? 'redis-server';
  const port = await freePort();
  const dir = await mkdtemp(join(tmpdir(), 'mailstead-redis-'));
  const settings = {
    bind: '127.0.0.1',
    port,
    dir,
    save: '',
    appendonly: 'no',
    'maxmemory-policy': 'noeviction',
  };
  const args = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)]);
  const launch = () => startDaemon(path, args, () => command(port, 'PING'));
  let server = await launch();

  const halt = () => server.kill();
  const resume = async () => {
    await halt();
    server = await launch();
  };
  return {
    url: `redis://127.0.0.1:${port}`,
    /** Kills the server, and keeps it down until `resume`. */
    halt,
    resume,
    restart: resume,
    /** Wipes the data and leaves connections open. */
    async flush() {
      await command(port, 'FLUSHALL');
    },
    async stop() {
      await halt();
      await rm(dir, { recursive: true, force: true });
    },
  };
}

async function command(port: number, line: string) {
  const socket = connect(port, '127.0.0.1').setEncoding('utf8');
  try {
    socket.write(`${line}\r\n`);
    const [reply] = await once(socket, 'data');
    if (!reply.startsWith('+')) throw new Error(`Redis answered ${line} with ${reply}`);
    return reply;
  } finally {
    socket.destroy();
  }
}
