import { OverLimitError } from '@mailstead/core/receiving';
import type { SMTPServerDataStream } from 'smtp-server';

/** The client hung up before the final dot. */
export class HangUpError extends Error {
  override readonly name = 'HangUpError';
}

export interface MessageData {
  /** Fails once the message passes the size limit, so that no more of it is stored. */
  content: AsyncIterable<Buffer>;
  /** Throws away what is left. The reply must wait for the final dot, however early it is known. */
  skipRest(): Promise<void>;
}

export function openData(stream: SMTPServerDataStream): MessageData {
  // Held by hand: leaving a loop over the stream would destroy it, and end DATA for the library.
  const chunks: AsyncIterator<Buffer> = stream[Symbol.asyncIterator]();
  const next = (): Promise<IteratorResult<Buffer>> =>
    chunks.next().catch((cause: unknown) => {
      throw new HangUpError('The client hung up during DATA', { cause });
    });

  async function* content(): AsyncGenerator<Buffer> {
    for (let step = await next(); !step.done; step = await next()) {
      if (stream.sizeExceeded) throw new OverLimitError('size');
      yield step.value;
    }
    if (!stream.readableEnded) throw new HangUpError('The client hung up during DATA');
  }

  return {
    content: content(),
    async skipRest() {
      while (stream.readable) await chunks.next().catch(() => undefined);
    },
  };
}
