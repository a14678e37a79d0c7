import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';

/** A running service. Its process owns the HTTP port and offers it each request. */
export interface Service {
  /** Returns false for a request that is not this service's. */
  handleRequest?(request: IncomingMessage, response: ServerResponse): boolean;
  handleUpgrade?(request: IncomingMessage, socket: Duplex, head: Buffer): boolean;
  /** Takes no new work, and resolves when the work in flight is finished. */
  stop(): Promise<void>;
}
