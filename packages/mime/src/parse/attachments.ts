import { PassThrough } from 'node:stream';
import { safeFilename, uniqueFilename } from './filenames.ts';
import type { PartSink } from './part-sink.ts';
import type { AttachmentLabel } from './part.ts';
import type { DropReason, ParsedAttachment, ParseOptions } from './types.ts';

/** Streams a message's attachments to the caller, one at a time, within the caps. */
export class AttachmentCollector<Saved> {
  readonly attachments: ParsedAttachment<Saved>[] = [];
  dropped: DropReason | null = null;
  private readonly options: ParseOptions<Saved>;
  private readonly filenames = new Set<string>();
  private current: PassThrough | null = null;

  constructor(options: ParseOptions<Saved>) {
    this.options = options;
  }

  open(label: AttachmentLabel): PartSink {
    const { maxAttachments, maxAttachmentBytes } = this.options.limits;
    if (this.attachments.length >= maxAttachments) return this.measureSurplus();

    const content = new PassThrough();
    // `abort` may come before the caller listens; the parse rejects with the same error anyway.
    content.on('error', () => {});
    this.current = content;
    const saving = this.options.saveAttachment(content);
    // A caller that has stopped reading must not leave a write waiting for ever.
    let reading = true;
    let resume = (): void => {};
    const stopWaiting = (): void => {
      reading = false;
      resume();
    };
    saving.then(stopWaiting, stopWaiting);
    content.on('drain', () => resume());

    let size = 0;
    return {
      isFull: () => size > maxAttachmentBytes,
      async write(bytes) {
        size += bytes.length;
        if (size <= maxAttachmentBytes && reading && !content.write(bytes)) {
          await new Promise<void>((resolve) => (resume = resolve));
        }
        if (!reading) await saving;
      },
      end: async () => {
        content.end();
        const saved = await saving;
        this.current = null;
        if (size > maxAttachmentBytes) return this.drop('size');
        const filename = uniqueFilename(safeFilename(label.filename), this.filenames);
        this.attachments.push({ ...label, filename, size, saved });
      },
    };
  }

  /** Fails the attachment being saved, so that half of it is not taken for the whole. */
  abort(cause: unknown): void {
    this.current?.destroy(new Error('The message was not read to its end', { cause }));
  }

  /** A part past the count is not saved, but its size still decides why it was dropped. */
  private measureSurplus(): PartSink {
    let room = this.options.limits.maxAttachmentBytes;
    return {
      isFull: () => room < 0,
      write(bytes) {
        room -= bytes.length;
      },
      end: () => this.drop(room < 0 ? 'size' : 'count'),
    };
  }

  private drop(reason: 'size' | 'count'): void {
    this.dropped = this.dropped === null || this.dropped === reason ? reason : 'both';
  }
}
