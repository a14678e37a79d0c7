import type { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { Splitter, type SplitterChunk } from '@zone-eu/mailsplit';
import type { MimeNode } from '@zone-eu/mailsplit/lib/types.js';
import { cutHeader, holdsWholeHeader, separateHeaderFromBody } from './header-block.ts';
import type { ExceededLimit, ParseLimits } from './types.ts';

const SLICE_BYTES = 64 * 1024;
/** mailsplit counts every header line as at least 64 bytes, so its limit is set above ours. */
const SPLITTER_HEADER_ALLOWANCE = 4;

/**
 * Hands each part's header and then its content to `take`, waiting for it, so that memory holds
 * one slice at a time. Stops at the first limit, but always reads the source to its end.
 */
export async function splitMessage(
  source: Buffer | Readable,
  limits: ParseLimits,
  take: (chunk: SplitterChunk) => Promise<void>,
): Promise<ExceededLimit | null> {
  const splitter = new LimitedSplitter(limits, take);
  let start: Buffer | null = Buffer.alloc(0);
  for await (const slice of slicesOf(source)) {
    if (start === null) {
      await splitter.write(slice);
      continue;
    }
    start = start.length > 0 ? Buffer.concat([start, slice]) : slice;
    if (holdsWholeHeader(start) || start.length > limits.maxHeaderBytes) {
      await splitter.begin(start);
      start = null;
    }
  }
  if (start !== null) await splitter.begin(start);
  await splitter.end();
  return splitter.exceeded;
}

async function* slicesOf(source: Buffer | Readable): AsyncGenerator<Buffer> {
  const chunks: Iterable<Buffer> | AsyncIterable<Buffer> = Buffer.isBuffer(source)
    ? [source]
    : source;
  for await (const chunk of chunks) {
    for (let offset = 0; offset < chunk.length; offset += SLICE_BYTES) {
      yield chunk.subarray(offset, offset + SLICE_BYTES);
    }
  }
}

class LimitedSplitter {
  exceeded: ExceededLimit | null = null;
  private readonly splitter: Splitter;
  /** Resolves when the splitter has ended or given up. */
  private readonly stopped: Promise<void>;
  private readonly limits: ParseLimits;
  private readonly take: (chunk: SplitterChunk) => Promise<void>;
  private readonly chunks: SplitterChunk[] = [];
  private failure: Error | null = null;
  private parts = 0;

  constructor(limits: ParseLimits, take: (chunk: SplitterChunk) => Promise<void>) {
    this.limits = limits;
    this.take = take;
    this.splitter = new Splitter({
      // An enclosed message is one attachment.
      ignoreEmbedded: true,
      maxHeadSize: limits.maxHeaderBytes * SPLITTER_HEADER_ALLOWANCE,
      maxChildNodes: limits.maxParts + 1,
    });
    this.splitter.on('data', (chunk) => this.chunks.push(chunk));
    this.stopped = finished(this.splitter).catch((error: Error) => {
      this.failure = error;
    });
  }

  async begin(start: Buffer): Promise<void> {
    const shortened = cutHeader(start, this.limits.maxHeaderBytes);
    await this.write(separateHeaderFromBody(shortened ?? start));
    if (shortened === null) return;
    await this.end();
    this.exceeded = 'header';
  }

  async write(slice: Buffer): Promise<void> {
    if (this.exceeded) return;
    const error = await new Promise((resolve) => this.splitter.write(slice, resolve));
    if (error) await this.stopped;
    await this.handOver();
  }

  async end(): Promise<void> {
    if (this.exceeded) return;
    this.splitter.end();
    await this.stopped;
    await this.handOver();
  }

  private async handOver(): Promise<void> {
    for (const chunk of this.chunks.splice(0)) {
      if (chunk.type === 'node') this.exceeded = this.limitBrokenBy(chunk);
      if (this.exceeded) return;
      await this.take(chunk);
    }
    if (this.failure) this.exceeded = /header/i.test(this.failure.message) ? 'header' : 'parts';
  }

  private limitBrokenBy(node: MimeNode): ExceededLimit | null {
    if (node._headerlen > this.limits.maxHeaderBytes) return 'header';
    if (++this.parts > this.limits.maxParts) return 'parts';
    let depth = 0;
    for (let parent = node.parentNode; parent; parent = parent.parentNode) depth++;
    return depth > this.limits.maxDepth ? 'depth' : null;
  }
}
