/** Stops start-up. The message is one line for the operator: what is wrong, and what to do. */
export class StartupError extends Error {
  override readonly name = 'StartupError';
}

/** A store is down. Callers are told to try again: 451 over SMTP, 503 over HTTP. */
export class UnavailableError extends Error {
  override readonly name = 'UnavailableError';
}

/** The `code` of a system or driver error, such as `EADDRINUSE`. */
export function errorCode(error: unknown): string | undefined {
  const hasCode = typeof error === 'object' && error !== null && 'code' in error;
  return hasCode && typeof error.code === 'string' ? error.code : undefined;
}

export function errorMessage(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  // A failed connection to a host with several addresses has a code and no message.
  return error.message || (errorCode(error) ?? error.name);
}
