import { count, duration, size } from './kinds.ts';
import type { SettingsReader } from './reader.ts';

export interface StreamSettings {
  /** Between SSE heartbeat comments, and between WebSocket pings. */
  heartbeatMs: number;
  /** How long an SSE stream lasts before its client is asked to reconnect. */
  lifetimeMs: number;
  /** How often a gateway looks for events whose news was lost, revoked keys and suspensions. */
  logCheckMs: number;
  /** How long a client may take no data, while there is data for it, before it is dropped. */
  stallTimeoutMs: number;
  /** How long a connection that we have ended may take to close, before it is cut. */
  closeTimeoutMs: number;
  /** The most events that one resume replays. Unset: the whole retained log. */
  replayLimit: number | undefined;
  /** How long a stream token can open connections. */
  tokenLifetimeMs: number;
  /** Open SSE streams per account, across gateways. */
  maxStreams: number;
  /** Open WebSockets per account, across gateways. */
  maxSockets: number;
  /** How long a WebSocket client may take to answer a ping. */
  pongTimeoutMs: number;
  /** Messages that a WebSocket client may send in each `messageWindowMs`. */
  maxMessages: number;
  messageWindowMs: number;
  /** The largest message that a WebSocket client may send. */
  maxMessageBytes: number;
}

export function streamSettings(env: SettingsReader): StreamSettings {
  return {
    heartbeatMs: env.read('MAILSTEAD_STREAM_HEARTBEAT', duration, '30s'),
    lifetimeMs: env.read('MAILSTEAD_STREAM_LIFETIME', duration, '4.5m'),
    logCheckMs: env.read('MAILSTEAD_STREAM_CHECK_INTERVAL', duration, '2s'),
    stallTimeoutMs: env.read('MAILSTEAD_STREAM_STALL_TIMEOUT', duration, '60s'),
    closeTimeoutMs: env.read('MAILSTEAD_STREAM_CLOSE_TIMEOUT', duration, '2s'),
    replayLimit: env.optional('MAILSTEAD_REPLAY_LIMIT', count),
    tokenLifetimeMs: env.read('MAILSTEAD_STREAM_TOKEN_LIFETIME', duration, '5m'),
    maxStreams: env.read('MAILSTEAD_MAX_STREAMS', count, '5'),
    maxSockets: env.read('MAILSTEAD_MAX_SOCKETS', count, '10'),
    pongTimeoutMs: env.read('MAILSTEAD_SOCKET_PONG_TIMEOUT', duration, '10s'),
    maxMessages: env.read('MAILSTEAD_SOCKET_MAX_MESSAGES', count, '30'),
    messageWindowMs: env.read('MAILSTEAD_SOCKET_MESSAGE_WINDOW', duration, '10s'),
    maxMessageBytes: env.read('MAILSTEAD_SOCKET_MAX_MESSAGE_SIZE', size, '64KB'),
  };
}
