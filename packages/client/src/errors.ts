/** The base of every error that this client throws. */
export class MailsteadError extends Error {}

/** No answer came, also after the retries. */
export class ConnectionError extends MailsteadError {
  override readonly name = 'ConnectionError';
}

/** The server could not resume the stream where it left off. Read the messages to catch up. */
export class EventGapError extends MailsteadError {
  override readonly name = 'EventGapError';
}

export class WebhookSignatureError extends MailsteadError {
  override readonly name = 'WebhookSignatureError';
}

/** The server refused the request. */
export class ApiError extends MailsteadError {
  override readonly name: string = 'ApiError';
  readonly status: number;
  /** Every key of the error's JSON, such as `code` and `upgrade`. */
  readonly body: Record<string, unknown>;
  readonly retryAfterSeconds: number | null;

  constructor({ status, headers }: Response, body: Record<string, unknown>) {
    super(typeof body.error === 'string' ? body.error : `The server answered ${status}`);
    this.status = status;
    this.body = body;
    this.retryAfterSeconds = Number(headers.get('retry-after')) || null;
  }
}

export class InvalidRequestError extends ApiError {
  override readonly name = 'InvalidRequestError';
}
export class AuthenticationError extends ApiError {
  override readonly name = 'AuthenticationError';
}
/** The message is past the plan's monthly cap, and opens on an upgrade or in the new month. */
export class InboundLimitError extends ApiError {
  override readonly name = 'InboundLimitError';
}
export class PermissionError extends ApiError {
  override readonly name = 'PermissionError';
}
export class NotFoundError extends ApiError {
  override readonly name = 'NotFoundError';
}
export class ConflictError extends ApiError {
  override readonly name = 'ConflictError';
}
export class RateLimitError extends ApiError {
  override readonly name = 'RateLimitError';
}
