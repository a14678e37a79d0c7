// Those who hear of an account's events. Nothing here sorts or drops a repeat.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { createParser } from 'eventsource-parser';
import { WebSocket } from 'ws';
import type { TestAccount } from '../support/accounts.ts';
import { startReceiver } from '../support/listeners.ts';
import { sequenceIn } from '../support/streams.ts';

const RECONNECT_MS = 200;
const EVENTS = ['message.received', 'message.sent', 'message.delivered'];

export interface Heard {
  sequence: number;
  type: string;
  messageId: string;
}

export type Audience = Awaited<ReturnType<typeof startAudience>>;

export async function startAudience(origin: string, account: TestAccount) {
  const heard = { sse: [] as Heard[], socket: [] as Heard[], webhook: [] as Heard[] };
  /** `gap` frames and WebSocket errors. */
  const complaints: string[] = [];
  const counts = { resumes: 0 };
  const headers = { Authorization: `Bearer ${account.key}` };
  const { nextCursor } = (await account.api.get('/v1/events/log')).body;
  const cursors = { sse: nextCursor as string, socket: nextCursor as string };
  const hangUps = { sse: () => {}, socket: () => {} };
  let stopped = false;

  async function followSse() {
    const leaving = new AbortController();
    hangUps.sse = () => leaving.abort();
    const response = await fetch(`${origin}/v1/events`, {
      headers: { ...headers, 'Last-Event-ID': cursors.sse },
      signal: leaving.signal,
    });
    if (!response.ok) return void (await response.text());
    counts.resumes++;
    const parser = createParser({
      onEvent({ id, event: type = '', data }) {
        cursors.sse = id ?? cursors.sse;
        if (type === 'gap') complaints.push(data);
        if (!type.startsWith('message.')) return;
        const messageId = JSON.parse(data).data.message_id;
        heard.sse.push({ sequence: sequenceIn(id), type, messageId });
      },
    });
    for await (const chunk of response.body!.pipeThrough(new TextDecoderStream()))
      parser.feed(chunk);
  }

  async function followSocket() {
    const socket = new WebSocket(`${origin.replace('http', 'ws')}/v1/ws`, { headers });
    hangUps.socket = () => socket.terminate();
    socket.on('open', () =>
      socket.send(JSON.stringify({ type: 'subscribe', last_event_id: cursors.socket })),
    );
    socket.on('message', (data) => {
      const { type, event, event_id: id, message } = JSON.parse(String(data));
      if (type === 'subscribed') counts.resumes++;
      if (type === 'error') complaints.push(message);
      if (!event) return;
      cursors.socket = id;
      heard.socket.push({ sequence: sequenceIn(id), type: event, messageId: message.id });
    });
    await once(socket, 'close');
  }

  const following = [followSse, followSocket].map(async (follow) => {
    while (!stopped) {
      await follow().catch(() => undefined);
      await sleep(RECONNECT_MS);
    }
  });
  const receiver = await startReceiver(({ headers, body }, response) => {
    const sequence = sequenceIn(String(headers['x-mailstead-event-id']));
    heard.webhook.push({ sequence, type: body.event, messageId: body.data.message_id });
    response.end();
  });
  await account.api.post('/v1/webhooks', { url: receiver.url, events: EVENTS });

  return {
    account,
    heard,
    complaints,
    counts,
    async stop() {
      stopped = true;
      for (const hangUp of Object.values(hangUps)) hangUp();
      await Promise.all([...following, receiver.stop()]);
    },
  };
}
