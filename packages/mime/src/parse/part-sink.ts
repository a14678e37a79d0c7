/** Takes the decoded content of one part. */
export interface PartSink {
  /**
   * True once further content would be thrown away, so that it need not be decoded. Not a getter:
   * V8 puts a literal's getter in the old generation, where it keeps the whole message alive.
   */
  isFull(): boolean;
  write(content: Buffer): void | Promise<void>;
  end(): void | Promise<void>;
}

/** Keeps the first `maxBytes` of a part, and gives them to `done` at its end. */
export function keepBeginning(maxBytes: number, done: (content: Buffer) => void): PartSink {
  const kept: Buffer[] = [];
  let room = maxBytes;
  return {
    isFull: () => room <= 0,
    write(content) {
      kept.push(content.subarray(0, room));
      room -= content.length;
    },
    end: () => done(Buffer.concat(kept)),
  };
}
