import { type EventSourceMessage, EventSourceParserStream } from 'eventsource-parser/stream';
import { ApiError, EventGapError, RateLimitError } from './errors.ts';
import {
  backOff,
  isPassing,
  queryString,
  type Transport,
  trustJson,
  unreachable,
} from './transport.ts';
import type { MailEvent, WebhookEvent } from './types.ts';

export interface EventOptions {
  mailboxId?: string;
  events?: WebhookEvent['event'][];
  /** The `id` of the last event that was handled. Default: start from now. */
  lastEventId?: string;
  /** Ends the iteration. */
  signal?: AbortSignal;
  /** Called on each connection, once no later event can be missed. */
  onOpen?: () => void;
  /** Called before each wait for a reconnection. */
  onRetry?: (error: unknown) => void;
  /** Called when events have expired or `lastEventId` is unknown. Without it, `EventGapError` is thrown. */
  onGap?: (error: EventGapError) => void;
  /** A connection that is silent for this long, heartbeats included, counts as dead. Default: 75,000. */
  silenceMs?: number;
}

const sequenceOf = (id: string): number => Number(id.split('-')[1]);

/** Yields each event once and in order, across any number of reconnections. */
export async function* followEvents(
  transport: Transport,
  options: EventOptions,
): AsyncGenerator<MailEvent, void> {
  const { signal } = options;
  let cursor = options.lastEventId;
  let delivered = -1;
  let hasOpened = false;

  for (let failures = 0; !signal?.aborted;) {
    try {
      const onOpen = (): void => {
        [hasOpened, failures] = [true, 0];
        options.onOpen?.();
      };
      for await (const { id, event, data } of readFrames(transport, {
        ...options,
        lastEventId: cursor,
        onOpen,
      })) {
        cursor = id ?? cursor;
        if (event === 'gap') {
          const gap = new EventGapError(trustJson<{ message: string }>(data).message);
          if (!options.onGap) throw gap;
          options.onGap(gap);
          delivered = -1;
        } else if (id && event?.startsWith('message.') && sequenceOf(id) > delivered) {
          delivered = sequenceOf(id);
          yield { id, ...trustJson<WebhookEvent>(data) };
        }
      }
    } catch (error) {
      if (signal?.aborted) return;
      // The slot of a connection that just died may not be free yet.
      const mayPass = isPassing(error) || (hasOpened && error instanceof RateLimitError);
      if (error instanceof EventGapError || !mayPass) throw error;
      // A server that never answered is more likely a wrong URL than an outage.
      if (!hasOpened && failures >= 3)
        throw error instanceof ApiError ? error : unreachable(transport.streamUrl, error);
      options.onRetry?.(error);
    }
    await backOff(failures++, signal);
  }
}

/** The frames of one connection. */
async function* readFrames(
  transport: Transport,
  options: EventOptions,
): AsyncGenerator<EventSourceMessage, void> {
  const { mailboxId, events, lastEventId, signal, silenceMs = 75_000 } = options;
  // A browser's session cookie does not open streams, but it can get a token that does.
  const token = transport.hasKey
    ? undefined
    : (await transport.json('POST /v1/events/token', { signal })).token;

  const connection = new AbortController();
  const close = (): void => connection.abort();
  let watchdog = setTimeout(close, silenceMs);
  const heard = (): void => {
    clearTimeout(watchdog);
    watchdog = setTimeout(close, silenceMs);
  };
  signal?.addEventListener('abort', close);
  try {
    const url = `${transport.streamUrl}/v1/events${queryString({ mailboxId, events: events?.join(), token })}`;
    const { body } = await transport.open(url, {
      // With no-cache, as from an EventSource, the server begins with a frame that gives our position.
      headers: {
        Accept: 'text/event-stream',
        'Cache-Control': 'no-cache',
        ...(lastEventId && { 'Last-Event-ID': lastEventId }),
      },
      signal: connection.signal,
    });
    const frames = body
      ?.pipeThrough(new TextDecoderStream())
      .pipeThrough(new EventSourceParserStream({ onComment: heard }))
      .getReader();
    if (lastEventId) options.onOpen?.();
    for (let read = await frames?.read(); read && !read.done; read = await frames?.read()) {
      // Time that the consumer takes is not the server's silence.
      clearTimeout(watchdog);
      yield read.value;
      if (read.value.event === 'ready') options.onOpen?.();
      heard();
    }
  } finally {
    clearTimeout(watchdog);
    signal?.removeEventListener('abort', close);
    close();
  }
}
