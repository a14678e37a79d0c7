import { hash } from 'node:crypto';

/** In hex. */
export function sha256(content: string | Buffer): string {
  return hash('sha256', content);
}

/** A 128-bit hash of the parts, spelled as a UUID so that it is stored in 16 bytes. */
export function hashId(...parts: string[]): string {
  const hex = sha256(parts.join('\0'));
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-${hex.slice(12, 16)}-${hex.slice(16, 20)}-${hex.slice(20, 32)}`;
}
