// The three ways in which an integrator hears of an event.
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { EventSource } from 'eventsource';
import { WebSocket } from 'ws';
import { freePort } from './ports.ts';
import { until } from './until.ts';

const EVENT_TYPES = [
  'received',
  'sent',
  'forwarded',
  'delivered',
  'bounced',
  'complaint',
  'failed',
].map((name) => `message.${name}`);

function collector<T>(what: string) {
  const all: T[] = [];
  return {
    all,
    find: async (matches: (item: T) => unknown) => (await until(what, () => all.find(matches)))!,
  };
}

/**
 * An SSE client that reconnects and resumes by itself. Each item is the envelope, with the frame's
 * `id`. A function as `origin` picks the server for each connection, as a load balancer would.
 */
export async function openStream(origin: string | (() => string), key: string, query = '') {
  const events = collector<any>('an SSE frame');
  const url = () => `${typeof origin === 'string' ? origin : origin()}/v1/events${query}`;
  const source = new EventSource(url(), {
    fetch: (_url, init) =>
      fetch(url(), { ...init, headers: { ...init.headers, Authorization: `Bearer ${key}` } }),
  });
  for (const type of EVENT_TYPES) {
    source.addEventListener(type, ({ data, lastEventId }) =>
      events.all.push({ id: lastEventId, ...JSON.parse(data) }),
    );
  }
  await new Promise((resolve, reject) =>
    Object.assign(source, { onopen: resolve, onerror: reject }),
  );
  return { ...events, close: () => source.close() };
}

export async function openSocket(
  origin: string,
  key: string | undefined,
  { query = '', autoPong = true } = {},
) {
  const messages = collector<any>('a WebSocket message');
  const socket = new WebSocket(`${origin.replace('http', 'ws')}/v1/ws${query}`, {
    headers: key ? { Authorization: `Bearer ${key}` } : {},
    autoPong,
  });
  socket.on('message', (data) => messages.all.push(JSON.parse(String(data))));
  const closed = new Promise<number>((resolve) => socket.on('close', resolve));
  await once(socket, 'open');
  return {
    ...messages,
    socket,
    closed,
    send: (message: unknown) => socket.send(JSON.stringify(message)),
    close: () => socket.terminate(),
  };
}

export interface Post {
  path: string;
  headers: IncomingHttpHeaders;
  raw: string;
  body: any;
}

/** A webhook endpoint. By default it answers 200. */
export async function startReceiver(
  answer = (_post: Post, response: ServerResponse): unknown => response.end(),
) {
  const posts = collector<Post>('a webhook');
  const server = createServer(async (request, response) => {
    const raw = await text(request).catch(() => null);
    if (raw === null) return;
    const post = { path: request.url!, headers: request.headers, raw, body: JSON.parse(raw) };
    posts.all.push(post);
    answer(post, response);
  });
  const port = await freePort();
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    ...posts,
    url: `http://127.0.0.1:${port}`,
    async stop() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}
