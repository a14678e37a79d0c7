import { Webhook } from 'standardwebhooks';
import { WebhookSignatureError } from './errors.ts';
import { trustJson } from './transport.ts';
import type { WebhookEvent } from './types.ts';

/**
 * Returns the event of a webhook request, or throws `WebhookSignatureError` when it is forged,
 * changed or over five minutes old. `body` must be the bytes as they came, not parsed JSON.
 */
export function verifyWebhook(
  body: string | Uint8Array,
  headers: Headers | Record<string, string | string[] | undefined>,
  secret: string,
): WebhookEvent {
  if (typeof body !== 'string' && !ArrayBuffer.isView(body)) {
    throw new TypeError('verifyWebhook needs the raw request body, as a string or bytes');
  }
  const text = typeof body === 'string' ? body : new TextDecoder().decode(body);
  const entries = headers instanceof Headers ? [...headers] : Object.entries(headers);
  try {
    new Webhook(secret).verify(
      text,
      Object.fromEntries(entries.map(([name, value]) => [name, String(value)])),
    );
  } catch (cause) {
    throw new WebhookSignatureError(
      `The webhook is not authentic: ${cause instanceof Error ? cause.message : 'bad signature'}`,
      { cause },
    );
  }
  return trustJson(text);
}
