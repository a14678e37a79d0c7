/** Makes a string storable: PostgreSQL rejects NUL in text, and a lone surrogate in JSON. */
export function cleanText(text: string): string {
  return text.replaceAll('\0', '').replace(/\p{Surrogate}/gu, '\uFFFD');
}

/** Replaces each run of line breaks and other control characters, tabs aside, with a space. */
export function singleLine(text: string): string {
  return cleanText(text).replace(/(?:(?!\t)[\p{Cc}\u2028\u2029])+/gu, ' ');
}

/** The longest beginning of `text` that fits in `maxBytes` of UTF-8, in whole characters. */
export function cutToBytes(text: string, maxBytes: number): string {
  if (Buffer.byteLength(text) <= maxBytes) return text;
  const room = Buffer.allocUnsafe(maxBytes);
  return room.toString('utf8', 0, room.write(text));
}
