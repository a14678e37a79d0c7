const FIELD_START = /^[!-9;-~]+[ \t]*:/;
/** A byte-order mark or an mbox separator, left by whatever saved the message to a file. */
const FILE_PREAMBLE = /^(?:\xEF\xBB\xBF)?(?:From (?![ \t]*:)[^\n]*\n)?/;

/** Whether the empty line that ends the header has been seen in `start`. */
export function holdsWholeHeader(start: Buffer): boolean {
  return (
    /^\r?\n/.test(start.toString('latin1', 0, 2)) ||
    start.includes('\n\r\n') ||
    start.includes('\n\n')
  );
}

/** What fits of a header that is too large, which still tells who wrote; null when all fits. */
export function cutHeader(start: Buffer, maxBytes: number): Buffer | null {
  const allowed = start.subarray(0, maxBytes);
  return start.length <= maxBytes || holdsWholeHeader(allowed) ? null : allowed;
}

/**
 * Takes the beginning of a message and puts in the empty line that scripts and devices forget,
 * without which their text would be read as header and lost.
 */
export function separateHeaderFromBody(start: Buffer): Buffer {
  const skipped = FILE_PREAMBLE.exec(start.toString('latin1', 0, 1000))?.[0].length ?? 0;
  const message = start.subarray(skipped);
  const bodyStart = findUnseparatedBody(message);
  if (bodyStart === null) return message;
  const parts = [message.subarray(0, bodyStart), Buffer.from('\r\n'), message.subarray(bodyStart)];
  return Buffer.concat(parts);
}

function findUnseparatedBody(message: Buffer): number | null {
  let strayLine: number | null = null;
  for (let start = 0, end: number; start < message.length; start = end) {
    end = message.indexOf('\n', start) + 1 || message.length;
    const line = message.toString('latin1', start, Math.min(end, start + 200));
    if (line === '\r\n' || line === '\n') break;
    // A stray line with more fields after it is a badly folded field, not the body.
    if (FIELD_START.test(line)) strayLine = null;
    else if (line.startsWith('--')) return strayLine ?? start;
    else if (start === 0 || !/^[ \t]/.test(line)) strayLine ??= start;
  }
  return strayLine;
}
