import type { Readable } from 'node:stream';
import type { SplitterChunk } from '@zone-eu/mailsplit';
import type { MimeNode } from '@zone-eu/mailsplit/lib/types.js';
import { AttachmentCollector } from './attachments.ts';
import { BodyCollector } from './bodies.ts';
import { describeHeaders, readHeaderFields, type HeaderFields } from './header-fields.ts';
import type { PartSink } from './part-sink.ts';
import { isBodyPart, labelAttachment, mediaTypeOf } from './part.ts';
import { openReportPart } from './report-parts.ts';
import { splitMessage } from './split-message.ts';
import { transferDecoderFor, type TransferDecoder } from './transfer-decoder.ts';
import type { ParsedMessage, ParseOptions, ReportPart } from './types.ts';

/**
 * Reads any bytes as a message, in bounded memory. Rejects only when `source` or
 * `saveAttachment` fails.
 *
 * It drives mailparser's splitter directly, because mailparser itself holds every text part in
 * memory whole and trusts charset labels.
 */
export async function parseMessage<Saved>(
  source: Buffer | Readable,
  options: ParseOptions<Saved>,
): Promise<ParsedMessage<Saved>> {
  const reader = new MessageReader(options);
  try {
    const limitExceeded = await splitMessage(source, options.limits, (chunk) => reader.take(chunk));
    return { limitExceeded, ...(await reader.finish()) };
  } catch (error) {
    reader.files.abort(error);
    throw error;
  }
}

interface OpenPart {
  node: MimeNode;
  decoder: TransferDecoder;
  sinks: PartSink[];
}

/** Sends each part's content to where it belongs: a body, an attachment, a report. */
class MessageReader<Saved> {
  readonly files: AttachmentCollector<Saved>;
  private readonly bodies: BodyCollector;
  private readonly reportParts: ReportPart[] = [];
  private root: MimeNode | null = null;
  private part: OpenPart | null = null;
  private isFirstPart = true;

  constructor(options: ParseOptions<Saved>) {
    this.files = new AttachmentCollector(options);
    this.bodies = new BodyCollector(options.limits.maxBodyBytes);
  }

  async take(chunk: SplitterChunk): Promise<void> {
    const { part } = this;
    if (chunk.type === 'node') {
      this.root ??= chunk;
      // What a multipart holds before its first part is a preamble, which nobody is meant to see.
      if (chunk.parentNode !== part?.node) await this.closePart();
      this.part = { node: chunk, decoder: transferDecoderFor(chunk), sinks: this.sinksFor(chunk) };
    } else if (part?.node === chunk.node && (chunk.type === 'body' || part.node.multipart)) {
      if (part.sinks.some((sink) => !sink.isFull()))
        await pour(part.decoder.write(chunk.value), part);
    }
  }

  async finish(): Promise<Omit<ParsedMessage<Saved>, 'limitExceeded'>> {
    await this.closePart();
    const fields: HeaderFields = this.root
      ? readHeaderFields(this.root, this.bodies.charset)
      : new Map<string, string[]>();
    return {
      attachments: this.files.attachments,
      dropped: this.files.dropped,
      reportParts: this.reportParts,
      ...describeHeaders(fields),
      ...this.bodies.finish(),
    };
  }

  private sinksFor(node: MimeNode): PartSink[] {
    // Should its boundary never appear, a multipart's content is the best text there is.
    if (node.multipart) return [this.bodies.open(node, 'text')];
    const type = mediaTypeOf(node);
    const isBody = isBodyPart(node, this.isFirstPart);
    this.isFirstPart = false;
    if (isBody) return [this.bodies.open(node, type === 'text/html' ? 'html' : 'text')];
    return [
      this.files.open(labelAttachment(node, this.bodies.charset)),
      openReportPart(type, this.reportParts),
    ].filter((sink) => sink !== null);
  }

  private async closePart(): Promise<void> {
    if (!this.part) return;
    await pour(await this.part.decoder.end(), this.part);
    for (const sink of this.part.sinks) await sink.end();
  }
}

async function pour(content: Buffer, { sinks }: OpenPart): Promise<void> {
  if (content.length === 0) return;
  for (const sink of sinks) if (!sink.isFull()) await sink.write(content);
}
