import { once } from 'node:events';
import { connect, isIP, type Socket } from 'node:net';
import { type Dns, resolveHost } from '@mailstead/runtime';

/** Connects to whichever of a host's addresses answers, as `dns` gives them. */
export async function dial(
  dns: Dns,
  host: string,
  port: number,
  timeoutMs: number,
): Promise<Socket> {
  const found = (await resolveHost(dns, host)).map((address) => ({
    address,
    family: isIP(address),
  }));
  const socket = connect({
    host,
    port,
    autoSelectFamily: true,
    lookup: (_host, _options, done) => process.nextTick(done, null, found),
  });
  const timer = setTimeout(() => socket.destroy(new Error('Connection timeout')), timeoutMs);
  await once(socket, 'connect').finally(() => clearTimeout(timer));
  return socket;
}
