import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Caller, Core } from '@mailstead/core';
import { EventFeeds } from '@mailstead/core/events';
import { authenticate } from '@mailstead/core/keys';
import { renderInboxEvent, renderV1Event } from '@mailstead/events';
import { bearerToken, errorMessage, pathOf, sendJson, type Service } from '@mailstead/runtime';
import { type WebSocket, WebSocketServer } from 'ws';

export function startRealtime(core: Core): Service {
  const feeds = new EventFeeds(core);
  const sockets = new WebSocketServer({ noServer: true });
  const open = new Set<AbortController>();

  function track(connection: ServerResponse | WebSocket): AbortSignal {
    const ended = new AbortController();
    open.add(ended);
    connection.on('close', () => {
      ended.abort();
      open.delete(ended);
    });
    return ended.signal;
  }

  async function serveStream(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const signal = track(response);
    const caller = await authenticate(core, bearerToken(request));
    response.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders();
    for await (const { events } of feeds.follow(
      caller,
      Number(caller.account.eventSequence),
      signal,
    )) {
      for (const event of events)
        response.write(`id: ${event.id}\nevent: ${event.type}\ndata: ${renderV1Event(event)}\n\n`);
    }
    response.end();
  }

  async function serveSocket(socket: WebSocket, authenticated: Promise<Caller>): Promise<void> {
    const signal = track(socket);
    const [caller] = await Promise.all([
      authenticated,
      new Promise((resolve) => socket.once('message', resolve)),
    ]);
    socket.send(JSON.stringify({ type: 'subscribed', inbox_ids: [], event_types: [] }));
    for await (const { events } of feeds.follow(
      caller,
      Number(caller.account.eventSequence),
      signal,
    )) {
      for (const event of events)
        socket.send(renderInboxEvent(event, { attempt: 1, publicUrl: core.settings.publicUrl }));
    }
    socket.close(1001);
  }

  return {
    handleRequest(request, response) {
      if (pathOf(request) !== '/v1/events') return false;
      serveStream(request, response).catch((error: unknown) =>
        sendJson(response, 401, { error: errorMessage(error) }),
      );
      return true;
    },
    handleUpgrade(request, connection, head) {
      if (pathOf(request) !== '/v1/ws') return false;
      sockets.handleUpgrade(request, connection, head, (socket) => {
        socket.on('error', () => socket.terminate());
        serveSocket(socket, authenticate(core, bearerToken(request))).catch(() =>
          socket.close(4001),
        );
      });
      return true;
    },
    async stop() {
      for (const connection of open) connection.abort();
      for (const socket of sockets.clients) socket.close(1001);
      await feeds.close();
    },
  };
}
