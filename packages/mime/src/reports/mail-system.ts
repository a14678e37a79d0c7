import type { ParsedMessage } from '../parse/types.ts';

const DAEMON =
  /^(?:mail(?:er)?[-_.]?daemon|mail[-_.]?delivery[-_.]?(?:sub)?system|mdaemon)(?:@|$)/i;
const DAEMON_NAME = /^(?:mail(?:er)?[- ]daemon|mail delivery? (?:sub)?(?:system|service))/i;
const POSTMASTER = /^(?:post[-_]?master(?:@|$)|microsoftexchange[\da-f]{32}@)/i;

export function isMultipartReport({ headers }: ParsedMessage): boolean {
  return /^\s*multipart\/report/i.test(headers['content-type'] ?? '');
}

/** Whether the author is one that only mail servers write as. */
export function isFromDaemon({ from, fromName }: ParsedMessage): boolean {
  return DAEMON.test(from) || DAEMON_NAME.test(fromName ?? '');
}

/** Looser than `isFromDaemon`: people and applications also write as postmaster, or as nobody. */
export function mayBeFromMailSystem(message: ParsedMessage): boolean {
  const { from, headers } = message;
  return (
    from === '' ||
    isFromDaemon(message) ||
    POSTMASTER.test(from) ||
    isMultipartReport(message) ||
    headers['return-path'] === '<>' ||
    headers['x-failed-recipients'] !== undefined
  );
}
