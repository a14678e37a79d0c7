import { createHmac } from 'node:crypto';
import type { Attempt, WebhookFormat } from '@mailstead/core/webhooks';
import {
  type MailEvent,
  renderAddressEvent,
  renderInboxEvent,
  renderV1Event,
  TEST_EVENT,
} from '@mailstead/events';

export interface WebhookRequest {
  url: string;
  headers: Record<string, string>;
  body: Buffer;
}

interface Stamp {
  deliveryId: string;
  eventId: string;
  /** Of this attempt, in Unix seconds. */
  timestamp: string;
}

/** How one vendor's receivers expect a webhook. */
interface Format {
  render(event: MailEvent, delivery: { attempt: number; publicUrl: string }): string;
  test(id: string, time: Date): object;
  headers(stamp: Stamp): Record<string, string>;
  signatureHeader: string;
  sign(secret: string, stamp: Stamp, body: Buffer): string;
}

function hmac(key: string | Buffer, prefix: string, body: Buffer): Buffer {
  return createHmac('sha256', key).update(prefix).update(body).digest();
}

function withoutPrefix(secret: string): string {
  return secret.replace(/^whsec_/, '');
}

const FORMATS: Record<WebhookFormat, Format> = {
  v1: {
    render: renderV1Event,
    test: (_id, timestamp) => ({ event: TEST_EVENT, timestamp, data: {} }),
    headers: ({ deliveryId }) => ({ 'X-Robotomail-Delivery-Id': deliveryId }),
    signatureHeader: 'X-Robotomail-Signature',
    sign: (secret, _stamp, body) => hmac(secret, '', body).toString('hex'),
  },
  inbox: {
    render: renderInboxEvent,
    test: (id, time) => ({ event: TEST_EVENT, event_id: id, occurred_at: time }),
    headers: ({ eventId, timestamp }) => ({ 'X-Event-Id': eventId, 'X-Timestamp': timestamp }),
    signatureHeader: 'X-Signature',
    sign: (secret, { timestamp }, body) => hmac(secret, `${timestamp}.`, body).toString('hex'),
  },
  address: {
    render: renderAddressEvent,
    test: (id, timestamp) => ({ id: `evt_${id}`, event_type: TEST_EVENT, timestamp, data: {} }),
    headers: ({ deliveryId, timestamp }) => ({
      'X-Inkbox-Request-ID': deliveryId,
      'X-Inkbox-Timestamp': timestamp,
    }),
    signatureHeader: 'X-Inkbox-Signature',
    sign: (secret, { deliveryId, timestamp }, body) =>
      `sha256=${hmac(withoutPrefix(secret), `${deliveryId}.${timestamp}.`, body).toString('hex')}`,
  },
};

/** The Standard Webhooks headers, whose signature has room for several secrets. */
function standardHeaders(secrets: string[], stamp: Stamp, body: Buffer): Record<string, string> {
  const { deliveryId, timestamp } = stamp;
  const signatures = secrets.map((secret) => {
    const key = Buffer.from(withoutPrefix(secret), 'base64');
    return `v1,${hmac(key, `${deliveryId}.${timestamp}.`, body).toString('base64')}`;
  });
  return {
    'webhook-id': deliveryId,
    'webhook-timestamp': timestamp,
    'webhook-signature': signatures.join(' '),
  };
}

/** Adds the webhook's own headers, save any that would hide one of `ours`. */
function withCustom(
  ours: Record<string, string>,
  custom: Record<string, string>,
): Record<string, string> {
  const byName = new Map<string, [string, string]>();
  for (const [name, value] of Object.entries({ 'User-Agent': 'Mailstead', ...custom }))
    // Headers are written as Latin-1, so this puts the value's UTF-8 on the wire.
    byName.set(name.toLowerCase(), [name, Buffer.from(value).toString('latin1')]);
  for (const [name, value] of Object.entries(ours)) byName.set(name.toLowerCase(), [name, value]);
  return Object.fromEntries(byName.values());
}

/** Renders and signs one attempt. `event` is null for a test. */
export function buildRequest(
  { deliveryId, number, endpoint }: Attempt,
  event: MailEvent | null,
  publicUrl: string,
): WebhookRequest {
  const { secret, previousSecret } = endpoint;
  const format = FORMATS[endpoint.format];
  const now = new Date();
  const timestamp = String(Math.floor(now.getTime() / 1000));
  const stamp = { deliveryId, eventId: event?.id ?? deliveryId, timestamp };
  const body = Buffer.from(
    event
      ? format.render(event, { attempt: number, publicUrl })
      : JSON.stringify(format.test(deliveryId, now)),
  );

  const headers = {
    'Content-Type': 'application/json',
    'X-Mailstead-Event-Id': stamp.eventId,
    ...format.headers(stamp),
    [format.signatureHeader]: format.sign(secret, stamp, body),
    ...(previousSecret && {
      'X-Mailstead-Previous-Signature': format.sign(previousSecret, stamp, body),
    }),
    ...standardHeaders(previousSecret ? [secret, previousSecret] : [secret], stamp, body),
  };
  return { url: endpoint.url, headers: withCustom(headers, endpoint.headers), body };
}
