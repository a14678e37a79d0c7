// Bare clients, for tests that look at the wire or misbehave on it.
import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { json } from 'node:stream/consumers';
import type { Api } from './api.ts';
import { openSocket } from './listeners.ts';
import { until } from './until.ts';

export interface Frame {
  text: string;
  id?: string;
  event?: string;
  data?: any;
}

function parseFrame(text: string): Frame {
  const field = (name: string) => new RegExp(`^${name}: (.*)$`, 'm').exec(text)?.[1];
  const data = field('data');
  return { text, id: field('id'), event: field('event'), data: data && JSON.parse(data) };
}

/** One SSE request, which never reconnects. A refusal's JSON is in `body`. */
export async function requestStream(
  origin: string,
  key: string | undefined,
  { query = '', cursor, headers }: { query?: string; cursor?: string; headers?: object } = {},
) {
  const request = get(`${origin}/v1/events${query}`, {
    agent: false,
    headers: {
      ...(key && { Authorization: `Bearer ${key}` }),
      ...(cursor && { 'Last-Event-ID': cursor }),
      ...headers,
    },
  });
  const response: IncomingMessage = (await once(request, 'response'))[0];
  request.on('error', () => undefined);
  response.on('error', () => undefined);
  const ended = new Promise((resolve) => response.on('close', resolve));
  const body: any = response.statusCode === 200 ? undefined : await json(response);

  const frames: Frame[] = [];
  let rest = '';
  if (!body) {
    response.setEncoding('utf8').on('data', (chunk) => {
      const parts = (rest + chunk).split('\n\n');
      rest = parts.pop()!;
      frames.push(...parts.map(parseFrame));
    });
  }
  return {
    status: response.statusCode,
    headers: response.headers,
    body,
    response,
    frames,
    ended,
    /** The frames of mail events. */
    events: () => frames.filter(({ event }) => event?.startsWith('message.')),
    find: async (matches: (frame: Frame) => unknown) =>
      (await until('an SSE frame', () => frames.find(matches)))!,
    close: () => request.destroy(),
  };
}

/** A WebSocket that has subscribed with these fields. */
export async function subscribe(origin: string, key: string, fields: object = {}) {
  const client = await openSocket(origin, key);
  const events = () => client.all.filter(({ event }) => event);
  const errors = (): string[] =>
    client.all.filter(({ type }) => type === 'error').map(({ message }) => message);
  client.send({ type: 'subscribe', ...fields });
  await client.find(({ type }) => type === 'subscribed');
  return { ...client, events, errors };
}

/** The event's number in its account's log. */
export function sequenceIn(id: string | undefined): number {
  return Number(id?.split('-')[1]);
}

export async function revoke(api: Api, key: string) {
  const { keys } = (await api.get('/v1/api-keys')).body;
  const { id } = keys.find(({ prefix }: { prefix: string }) => key.startsWith(prefix));
  await api.delete(`/v1/api-keys/${id}`);
}
