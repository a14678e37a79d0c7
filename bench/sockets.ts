// What idle WebSockets cost a gateway, and whether others' events slow down. `ulimit -n` must allow them.
import { once } from 'node:events';
import { WebSocket } from 'ws';
import { createAccount } from '../tests/support/accounts.ts';
import { deliver } from '../tests/support/mail.ts';
import { startCluster } from '../tests/support/mailstead.ts';
import { medianOfRounds, report } from './harness/figures.ts';
import { latencyTarget, openLatencyProbe } from './harness/latency.ts';
import { memoryMb } from './harness/processes.ts';
import { option, scenario } from './harness/scenario.ts';

const count = option('sockets', 10_000);
const OPENING_AT_ONCE = 50;

async function subscribe(origin: string, key: string) {
  const socket = new WebSocket(`${origin.replace('http', 'ws')}/v1/ws?token=${key}`);
  await once(socket, 'open');
  socket.send('{"type":"subscribe"}');
  const [answer] = await once(socket, 'message');
  if (JSON.parse(answer).type !== 'subscribed') throw new Error(String(answer));
  return socket;
}

await scenario('sockets', async (keep) => {
  const app = keep(await startCluster({ MAILSTEAD_MAX_SOCKETS: count }));
  const idler = await createAccount(app);
  const probe = keep(await openLatencyProbe(app));
  const round = () => probe.round(200, option('seconds', 3));
  await round();

  const before = memoryMb(app.services.realtime.pid);
  const sockets: WebSocket[] = [];
  keep({ stop: () => sockets.forEach((socket) => socket.terminate()) });
  while (sockets.length < count) {
    const length = Math.min(OPENING_AT_ONCE, count - sockets.length);
    const opening = Array.from({ length }, () => subscribe(app.streamUrl, idler.key));
    sockets.push(...(await Promise.all(opening)));
  }
  const each = ((memoryMb(app.services.realtime.pid) - before) * 1024) / count;
  report(`${count} idle sockets`, { 'KB each': each }, { text: 'under 30', met: each < 30 });

  const latency = await medianOfRounds(round, 3);
  report("another account's events", latency, latencyTarget(latency));

  const heard = Promise.all(sockets.map((socket) => once(socket, 'message')));
  const startedAt = performance.now();
  await deliver(app, { to: idler.mailbox.fullAddress });
  await heard;
  report('one message to them all', { ms: performance.now() - startedAt });
});
