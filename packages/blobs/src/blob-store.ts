import type { Readable } from 'node:stream';

/** Immutable bytes under a key such as `ab/ab12...`. A store that is down throws `UnavailableError`. */
export interface BlobStore {
  /** Resolves once the bytes are durable. Memory stays bounded for a stream of any length. */
  put(key: string, content: Buffer | Readable): Promise<void>;
  /** Resolves to null when there is no such blob. */
  get(key: string): Promise<Readable | null>;
  /** Succeeds for a key that does not exist. */
  remove(key: string): Promise<void>;
  /** Rejects, with the cause, when the store cannot be used. */
  check(): Promise<void>;
}
