import { cleanText, cutToBytes } from './text.ts';

/** File systems allow 255 bytes; the rest is room for a prefix and a number. */
const MAX_FILENAME_BYTES = 230;
const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i;

/** A name that is harmless on any file system and in any header, with its Unicode kept. */
export function safeFilename(name: string): string {
  const visible = cleanText(name)
    .replace(/\p{Cc}+/gu, ' ')
    // A direction override makes "fdp.exe" read as "exe.pdf".
    .replace(/[\p{Bidi_Control}\u2028\u2029]/gu, '');
  const lastSegment = visible.split(/[/\\]/).findLast((segment) => /[^\s.]/.test(segment)) ?? '';
  const trimmed = /[^\s.](?:.*[^\s.])?/.exec(lastSegment)?.[0] ?? 'attachment';
  const allowed = trimmed.replace(/[<>:"|?*]/g, '_');
  const { stem, extension } = splitExtension(
    WINDOWS_DEVICE.test(allowed) ? `_${allowed}` : allowed,
  );
  return cutToBytes(stem, MAX_FILENAME_BYTES - Buffer.byteLength(extension)) + extension;
}

/**
 * `name`, or else `name-2`, `name-3` and so on, before the extension. Adds the result to `taken`.
 * Case is ignored, as many file systems ignore it.
 */
export function uniqueFilename(name: string, taken: Set<string>): string {
  const { stem, extension } = splitExtension(name);
  let candidate = name;
  for (let number = 2; taken.has(candidate) || taken.has(filenameKey(candidate)); number++) {
    candidate = `${stem}-${number}${extension}`;
  }
  taken.add(filenameKey(candidate));
  return candidate;
}

/** Equal for two names that would be one file. */
export function filenameKey(name: string): string {
  return name.toLowerCase().normalize('NFC');
}

export function splitExtension(name: string): { stem: string; extension: string } {
  const extension = /(?<=.)\.[^.\s]{1,16}$/u.exec(name)?.[0] ?? '';
  return { stem: name.slice(0, name.length - extension.length), extension };
}
