import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { freePort } from './ports.ts';

export type Proxy = Awaited<ReturnType<typeof startProxy>>;

/** A TCP relay to a loopback port, for breaking the network between a client and its server. */
export async function startProxy(target: number) {
  const sockets = new Set<Socket>();
  const state = {
    isDown: false,
    isStalled: false,
    /** Answers to lose, after the server has acted. */ answersToLose: 0,
  };
  const server = createServer((client) => {
    if (state.isDown) return void client.destroy();
    const upstream = connect(target, '127.0.0.1');
    for (const socket of [client, upstream]) {
      sockets.add(socket.setNoDelay());
      socket.on('error', () => undefined);
      socket.on('close', () => {
        sockets.delete(socket);
        upstream.destroy();
        client.end();
      });
    }
    upstream.on('data', () => {
      if (state.answersToLose === 0) return;
      state.answersToLose--;
      client.destroy();
    });
    client.pipe(upstream).pipe(client);
    if (state.isStalled) for (const socket of [client, upstream]) socket.cork();
  });
  const port = await freePort();
  await once(server.listen(port, '127.0.0.1'), 'listening');

  const cut = () => {
    state.isDown = true;
    for (const socket of sockets) socket.destroy();
  };
  return {
    port,
    url: `http://127.0.0.1:${port}`,
    /** Drops every connection, and refuses new ones until `mend`. */
    cut,
    /** Keeps connections open, and takes new ones, but passes nothing on until `mend`. */
    stall() {
      state.isStalled = true;
      for (const socket of sockets) socket.cork();
    },
    mend() {
      state.isDown = state.isStalled = false;
      for (const socket of sockets) socket.uncork();
    },
    loseAnswers: (count: number) => void (state.answersToLose = count),
    async stop() {
      cut();
      await once(server.close(), 'close');
    },
  };
}
