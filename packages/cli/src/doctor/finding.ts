import { errorMessage } from '@mailstead/runtime';

export interface Finding {
  /** `note` is neither good nor bad: something was not checked, or is worth knowing. */
  verdict: 'ok' | 'note' | 'FAIL';
  subject: string;
  /** The first says what was found, and the others what to do. */
  lines: string[];
}

const VERDICT_WIDTH = 6;
const SUBJECT_WIDTH = 12;

export function formatFinding({ verdict, subject, lines }: Finding): string {
  const indent = `\n${' '.repeat(VERDICT_WIDTH + SUBJECT_WIDTH)}`;
  // A remote server's words must not steer the terminal.
  const text = lines.map((line) => line.replace(/\p{Cc}+/gu, ' ')).join(indent);
  return `${verdict.padEnd(VERDICT_WIDTH)}${subject.padEnd(SUBJECT_WIDTH)}${text}\n`;
}

/** Drivers put the cause on the last line. */
export function causeOf(error: unknown): string {
  return errorMessage(error).trim().split('\n').at(-1) ?? '';
}

/** Where a URL leads, without its credentials. */
export function placeOf(url: string): string {
  const { host, pathname } = new URL(url);
  return `${host}${pathname}`;
}
