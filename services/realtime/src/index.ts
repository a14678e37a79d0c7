import type { Core } from '@mailstead/core';
import { corsPolicy, pathOf, sendJson, type Service } from '@mailstead/runtime';
import { WebSocketServer } from 'ws';
import { Gateway } from './gateway.ts';
import { EventStream } from './sse/stream.ts';
import { EventSocket } from './websocket/socket.ts';

export function startRealtime(core: Core): Service {
  const gateway = new Gateway(core);
  const applyCors = corsPolicy(core.settings.api.corsOrigins);
  const handshakes = new WebSocketServer({
    noServer: true,
    clientTracking: false,
    autoPong: false,
    maxPayload: core.settings.streams.maxMessageBytes,
  });

  return {
    handleRequest(request, response) {
      const path = pathOf(request);
      if (path === '/v1/ws') {
        response.setHeader('Upgrade', 'websocket');
        sendJson(response, 426, { error: 'This path takes only WebSocket connections' });
        return true;
      }
      if (path !== '/v1/events') return false;
      applyCors(request, response, () => {
        if (request.method === 'GET') gateway.accept(new EventStream(gateway, response), request);
        else
          sendJson(response.setHeader('Allow', 'GET'), 405, { error: 'Open the stream with GET' });
      });
      return true;
    },
    handleUpgrade(request, transport, head) {
      if (pathOf(request) !== '/v1/ws') return false;
      // Clients retry an HTTP refusal for ever, so the key is checked only after the handshake.
      handshakes.handleUpgrade(request, transport, head, (socket) =>
        gateway.accept(new EventSocket(gateway, socket, transport), request),
      );
      return true;
    },
    stop: () => gateway.stop(),
  };
}
