import { createHash } from 'node:crypto';
import { PassThrough, type Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode, errorMessage, UnavailableError } from '@mailstead/runtime';
import { Client, S3Error } from 'minio';
import type { BlobStore } from './blob-store.ts';
import { type Chunks, consume, inParts } from './content.ts';
import { checkKey } from './key.ts';
import { request, SilenceError } from './s3-transport.ts';
import type { S3Location } from './s3-url.ts';

/** The smallest part that S3 takes. With its 10,000 parts, a blob can reach 48 GiB. */
const PART_BYTES = 5 * 1024 * 1024;
const RETRY_PAUSE_MS = 100;

export async function openS3Store(location: S3Location): Promise<BlobStore> {
  const store = new S3Store(location);
  await store.createBucketIfMissing();
  return store;
}

class S3Store implements BlobStore {
  readonly #location: S3Location;
  readonly #bucket: string;
  readonly #client: Client;

  constructor(location: S3Location) {
    this.#location = location;
    this.#bucket = location.bucket;
    try {
      // The client's own retries write to the console.
      const retryOptions = { disableRetry: true };
      this.#client = new Client({ ...location, transport: { request }, retryOptions });
    } catch (error) {
      throw this.#unavailable(error);
    }
  }

  async createBucketIfMissing(): Promise<void> {
    await this.#call(async (client) => {
      if (await client.bucketExists(this.#bucket)) return;
      await client.makeBucket(this.#bucket, this.#location.region).catch((error: unknown) => {
        // Services that start together all try.
        if (errorCode(error) !== 'BucketAlreadyOwnedByYou') throw error;
      });
    });
  }

  put(key: string, content: Buffer | Readable): Promise<void> {
    return consume(content, (chunks) => this.#upload(checkKey(key), chunks));
  }

  async get(key: string): Promise<Readable | null> {
    checkKey(key);
    const body = await this.#call((client) =>
      client.getObject(this.#bucket, key).catch((error: unknown) => {
        if (errorCode(error) === 'NoSuchKey') return null;
        throw error;
      }),
    );
    if (!body) return null;
    // A failure before the caller starts to read must not crash the process.
    const download = new PassThrough().on('error', () => undefined);
    body.on('error', (error) => download.destroy(this.#unavailable(error)));
    return body.pipe(download).once('close', () => body.destroy());
  }

  async remove(key: string): Promise<void> {
    checkKey(key);
    await this.#call((client) => client.removeObject(this.#bucket, key));
  }

  async check(): Promise<void> {
    const exists = await this.#call((client) => client.bucketExists(this.#bucket));
    if (!exists) throw this.#unavailable('it does not exist');
  }

  /**
   * Part by part, by hand: given a stream, the client's `putObject` hangs when it fails, leaves
   * the upload behind, and joins any unfinished upload of the same key.
   */
  async #upload(key: string, chunks: Chunks): Promise<void> {
    const bucket = this.#bucket;
    const parts: { part: number; etag: string }[] = [];
    let uploadId: string | undefined;
    try {
      for await (const bytes of inParts(chunks, PART_BYTES)) {
        if (uploadId === undefined && bytes.length < PART_BYTES) {
          await this.#call((client) => client.putObject(bucket, key, bytes));
          return;
        }
        const id = (uploadId ??= await this.#call((client) =>
          client.initiateNewMultipartUpload(bucket, key, {}),
        ));
        if (bytes.length > 0) parts.push(await this.#uploadPart(key, id, parts.length + 1, bytes));
        if (bytes.length < PART_BYTES) {
          await this.#call((client) => client.completeMultipartUpload(bucket, key, id, parts));
        }
      }
    } catch (error) {
      if (uploadId !== undefined) {
        const aborted = this.#client.abortMultipartUpload(bucket, key, uploadId).catch(() => null);
        // A store that is down is not waited for twice.
        if (!(error instanceof UnavailableError)) await aborted;
      }
      throw error;
    }
  }

  async #uploadPart(
    objectName: string,
    uploadId: string,
    part: number,
    bytes: Buffer,
  ): Promise<{ part: number; etag: string }> {
    const query = `partNumber=${part}&uploadId=${encodeURIComponent(uploadId)}`;
    const headers = { 'Content-MD5': createHash('md5').update(bytes).digest('base64') };
    const options = { method: 'PUT', bucketName: this.#bucket, objectName, query, headers };
    const response = await this.#call((client) => client.makeRequestAsyncOmit(options, bytes));
    return { part, etag: response.headers.etag?.replaceAll('"', '') ?? '' };
  }

  /** One more try covers a kept-open connection that has just closed, and a passing 5xx. */
  async #call<T>(operation: (client: Client) => Promise<T>): Promise<T> {
    try {
      return await operation(this.#client).catch(async (error: unknown) => {
        if (error instanceof S3Error || error instanceof SilenceError) throw error;
        await sleep(RETRY_PAUSE_MS);
        return operation(this.#client);
      });
    } catch (error) {
      throw this.#unavailable(error);
    }
  }

  /** Has no `cause`, and only the code of a refusal: S3 quotes the access key in those. */
  #unavailable(error: unknown): UnavailableError {
    const { bucket, endPoint, port } = this.#location;
    const reason =
      error instanceof S3Error ? error.code || 'an unexpected answer' : errorMessage(error);
    return new UnavailableError(
      `The S3 bucket ${bucket} at ${endPoint}:${port} is unavailable (${reason.replace(/\s+/g, ' ').trim()})`,
    );
  }
}
