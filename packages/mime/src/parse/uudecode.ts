/** A line holds at most 63 bytes, in 85 characters. */
const MAX_LINE_LENGTH = 85;

/** Decodes `x-uuencode` parts, which scripts that pipe `uuencode` into `mail` still send. */
export class UuDecoder {
  private partialLine = '';

  write(encoded: Buffer): Buffer {
    const lines = (this.partialLine + encoded.toString('latin1')).split('\n');
    this.partialLine = lines.pop()?.slice(0, MAX_LINE_LENGTH) ?? '';
    return Buffer.from(lines.flatMap(decodeLine));
  }

  end(): Buffer {
    return Buffer.from(decodeLine(this.partialLine));
  }
}

function decodeLine(line: string): number[] {
  // Data lines begin with their length, at most 45; "begin" and "end" do not.
  if (!/^[!-M]/.test(line)) return [];
  // Trailing spaces, which stand for zero bits, may have been stripped on the way.
  const sixBits = (index: number): number => Math.max((line.charCodeAt(index) || 0) - 32, 0) & 63;
  const length = sixBits(0);
  const bytes: number[] = [];
  for (let at = 1; bytes.length < length && at < line.length + 4; at += 4) {
    const bits =
      (sixBits(at) << 18) | (sixBits(at + 1) << 12) | (sixBits(at + 2) << 6) | sixBits(at + 3);
    bytes.push(bits >> 16, (bits >> 8) & 255, bits & 255);
  }
  return bytes.slice(0, length);
}
