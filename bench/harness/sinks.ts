// Servers that take what Mailstead sends out, count it, and do nothing more.
import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { type AddressInfo, createServer, type Server, type Socket } from 'node:net';
import { until } from '../../tests/support/until.ts';

async function listen(server: Server, scheme: string, heard: () => number) {
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => sockets.add(socket.on('error', () => undefined)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  let expected = 0;
  return {
    url: `${scheme}://127.0.0.1:${(server.address() as AddressInfo).port}`,
    heard,
    /** Resolves to `count`, once that many more have come. */
    async hear(count: number) {
      expected += count;
      await until(`${expected} arrivals`, () => heard() >= expected, 60_000);
      return count;
    },
    stop() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}

/** An SMTP server that counts only messages with a DKIM signature. */
export function startRelaySink() {
  let signed = 0;
  const server = createServer({ noDelay: true }, (socket) => {
    let [unread, isData] = ['', false];
    const replyTo = (said: string) => {
      if (isData && said.startsWith('DKIM-Signature:')) signed++;
      isData = said === 'DATA';
      if (said.startsWith('EHLO')) return '250-sink\r\n250 PIPELINING\r\n';
      return isData ? '354 Go on\r\n' : '250 Ok\r\n';
    };
    socket.write('220 sink\r\n');
    socket.setEncoding('latin1').on('data', (chunk) => {
      unread += chunk;
      let replies = '';
      for (;;) {
        const end = isData ? '\r\n.\r\n' : '\r\n';
        const at = unread.indexOf(end);
        if (at < 0) break;
        replies += replyTo(unread.slice(0, at));
        unread = unread.slice(at + end.length);
      }
      if (replies) socket.write(replies);
    });
  });
  return listen(server, 'smtp', () => signed);
}

/** A webhook endpoint that reads each request, and then answers 204 or hangs. */
export function startEndpoint(behaviour: 'answers' | 'hangs') {
  let requests = 0;
  const server = createHttpServer((request, response) => {
    request.resume().on('end', () => {
      requests++;
      if (behaviour === 'answers') response.writeHead(204).end();
    });
  });
  return listen(server, 'http', () => requests);
}
