// What idle WebSockets cost a gateway, and how long one event takes to reach them all.
// Usage, after `npm run setup`: node bench/idle-sockets.js [sockets]. `ulimit -n` must allow that many.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { createTransport } from 'nodemailer';
import { WebSocket } from 'ws';

const SOCKETS = Number(process.argv[2] ?? 10_000);
const KEY = `rm_${'b'.repeat(64)}`;
const BIN = fileURLToPath(new URL('../bin/mailstead.js', import.meta.url));

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

const [httpPort, smtpPort] = await Promise.all([freePort(), freePort()]);
const dataDir = await mkdtemp(join(tmpdir(), 'mailstead-bench-'));
const server = spawn(process.execPath, [BIN, 'start'], {
  stdio: ['ignore', 'ignore', 'inherit'],
  env: {
    PATH: process.env.PATH,
    MAILSTEAD_DATA_DIR: dataDir,
    MAILSTEAD_HTTP_PORT: httpPort,
    MAILSTEAD_SMTP_PORT: smtpPort,
    MAILSTEAD_API_KEY: KEY,
    MAILSTEAD_MAX_SOCKETS: SOCKETS,
  },
});
const exited = once(server, 'exit');
const residentKb = () => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(server.pid)]));
const isReady = () =>
  fetch(`http://127.0.0.1:${httpPort}/readyz`).then(
    ({ ok }) => ok,
    () => false,
  );

async function subscribe() {
  const socket = new WebSocket(`ws://127.0.0.1:${httpPort}/v1/ws?token=${KEY}`);
  await once(socket, 'open');
  socket.send('{"type":"subscribe"}');
  const [answer] = await once(socket, 'message');
  if (JSON.parse(answer).type === 'subscribed') return socket;
  // 1013 asks for another try, as when a busy machine keeps the database pool waiting.
  const [code] = await once(socket, 'close');
  if (code !== 1013) throw new Error(String(answer));
  return subscribe();
}

try {
  while (server.exitCode === null && !(await isReady())) await sleep(200);
  const before = residentKb();
  const sockets = [];
  while (sockets.length < SOCKETS) {
    const length = Math.min(100, SOCKETS - sockets.length);
    sockets.push(...(await Promise.all(Array.from({ length }, subscribe))));
  }
  console.log(
    `${SOCKETS} sockets: ${((residentKb() - before) / SOCKETS).toFixed(1)} KB resident each`,
  );

  const heard = Promise.all(sockets.map((socket) => once(socket, 'message')));
  const startedAt = performance.now();
  const mail = { from: 'ada@example.com', to: 'agent@mailstead.test', text: 'Hi' };
  await createTransport({ host: '127.0.0.1', port: smtpPort, ignoreTLS: true }).sendMail(mail);
  await heard;
  console.log(`SMTP to the last socket: ${Math.round(performance.now() - startedAt)} ms`);
} finally {
  server.kill();
  await exited;
  await rm(dataDir, { recursive: true, force: true });
}
