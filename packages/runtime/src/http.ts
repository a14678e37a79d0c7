import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { Server, Socket } from 'node:net';
import { errorCode, errorMessage, StartupError } from './errors.ts';
import { type ReadinessChecks, runChecks } from './readiness.ts';
import type { Service } from './service.ts';

export interface ListenAddress {
  host: string;
  port: number;
  /** The setting that chose the port. */
  setting: string;
}

export async function listen(
  server: Server,
  { host, port, setting }: ListenAddress,
): Promise<void> {
  try {
    await once(server.listen({ host, port, backlog: 4096 }), 'listening');
  } catch (error) {
    const code = errorCode(error);
    if (code === 'EADDRINUSE') {
      throw new StartupError(`Port ${port} is in use: stop what holds it, or set ${setting}`);
    }
    const fix = code === 'EACCES' ? setting : 'MAILSTEAD_HOST';
    throw new StartupError(
      `Cannot listen on ${host} port ${port} (${code ?? errorMessage(error)}): check ${fix}`,
    );
  }
}

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response.writeHead(status, { 'Content-Type': 'application/json; charset=utf-8' });
  response.end(JSON.stringify(body));
}

/** The request's path, without its query. */
export function pathOf(request: IncomingMessage): string {
  return request.url?.split('?', 1)[0] ?? '/';
}

export function bearerToken(request: IncomingMessage): string | undefined {
  return /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
}

export interface HttpFront {
  /** Starts offering requests to the services, in order. Until then every request gets 503. */
  serve(services: Service[], checks: ReadinessChecks): void;
  /** Stops accepting, and resolves when the last response is finished. */
  close(): Promise<void>;
}

async function reportReadiness(response: ServerResponse, checks: ReadinessChecks): Promise<void> {
  const results = await runChecks(checks);
  const ready = !Object.values(results).includes('down');
  sendJson(response, ready ? 200 : 503, { status: ready ? 'ok' : 'down', checks: results });
}

/** The process's one HTTP port: `/healthz`, `/readyz`, and whatever its services answer. */
export async function openHttpFront(address: ListenAddress): Promise<HttpFront> {
  let serving: { services: Service[]; checks: ReadinessChecks } | undefined;

  const server = createServer({ keepAliveTimeout: 65_000 }, (request, response) => {
    const path = pathOf(request);
    if (!serving) {
      response.setHeader('Retry-After', '1');
      sendJson(response, 503, { error: 'Mailstead is starting or stopping; try again shortly' });
    } else if (path === '/healthz') {
      sendJson(response, 200, { status: 'ok' });
    } else if (path === '/readyz') {
      void reportReadiness(response, serving.checks);
    } else if (!serving.services.some((service) => service.handleRequest?.(request, response))) {
      sendJson(response, 404, { error: 'This service has no such path' });
    }
  });
  const sockets = new Set<Socket>();
  server.on('connection', (socket: Socket) => {
    sockets.add(socket.once('close', () => sockets.delete(socket)));
  });

  server.on('upgrade', (request, socket, head) => {
    if (serving?.services.some((service) => service.handleUpgrade?.(request, socket, head))) return;
    socket.on('error', () => socket.destroy());
    socket.end(
      `HTTP/1.1 ${serving ? '404 Not Found' : '503 Service Unavailable'}\r\nConnection: close\r\n\r\n`,
    );
  });

  await listen(server, address);
  return {
    serve(services, checks) {
      serving = { services, checks };
    },
    async close() {
      serving = undefined;
      // A kept-alive connection that goes idle after close() would otherwise stay open.
      const reaper = setInterval(() => {
        server.closeIdleConnections();
        // Node does not count as idle one that a client opened ahead of need and never used.
        for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
      }, 50);
      await once(server.close(), 'close');
      clearInterval(reaper);
    },
  };
}
