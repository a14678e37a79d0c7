import { createHmac, randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { MailEvent } from '@mailstead/client';
import { errorMessage, StartupError } from '@mailstead/runtime';
import { Webhook } from 'standardwebhooks';
import { note } from '../terminal.ts';
import type { Session } from './session.ts';
import { eventLine, follow, type TailOptions } from './tail.ts';

const ATTEMPT_TIMEOUT_MS = 10_000;
/** Long enough for a development server to reload. */
const RETRY_DELAYS_MS = [500, 2000, 5000];

export interface ListenOptions extends TailOptions {
  forwardTo: string;
  secret?: string;
}

type Outcome = { status: number } | { error: string };

export async function listen(session: Session, options: ListenOptions): Promise<void> {
  // Made from the key, so that the receiver's setting holds from one run to the next.
  const secret = options.secret ?? hmac(session.apiKey, 'mailstead listen');
  if (!/^(?:whsec_)?(?=.)(?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2}[A-Za-z\d+/=]=)?$/.test(secret)) {
    throw new StartupError("--secret must be a webhook's secret, or other base64 text");
  }
  if (!options.secret) note(`signing with the secret ${secret}`);

  for await (const event of follow(session, options)) {
    const deliveryId = randomUUID();
    const attempt = (): Promise<Outcome> => post(options.forwardTo, event, deliveryId, secret);
    let outcome = await attempt();
    for (const delayMs of RETRY_DELAYS_MS) {
      if ('status' in outcome && outcome.status < 500) break;
      outcome = await sleep(delayMs).then(attempt);
    }
    const result = 'status' in outcome ? outcome.status : outcome.error;
    session.report({ id: event.id, event: event.event, ...outcome }, [
      `[${result}]  ${eventLine(event)}`,
    ]);
  }
}

/** With the body and the headers of a real webhook. */
async function post(
  url: string,
  { id, ...payload }: MailEvent,
  deliveryId: string,
  secret: string,
): Promise<Outcome> {
  const body = JSON.stringify(payload);
  const now = new Date();
  try {
    const response = await fetch(url, {
      method: 'POST',
      headers: {
        'Content-Type': 'application/json',
        'User-Agent': 'Mailstead',
        'X-Mailstead-Event-Id': id,
        'X-Robotomail-Delivery-Id': deliveryId,
        'X-Robotomail-Signature': hmac(secret, body),
        'webhook-id': deliveryId,
        'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
        'webhook-signature': new Webhook(secret).sign(deliveryId, now, body),
      },
      body,
      redirect: 'manual',
      signal: AbortSignal.timeout(ATTEMPT_TIMEOUT_MS),
    });
    await response.body?.cancel();
    return { status: response.status };
  } catch (error) {
    return { error: errorMessage(error instanceof Error ? (error.cause ?? error) : error) };
  }
}

function hmac(key: string, text: string): string {
  return createHmac('sha256', key).update(text).digest('hex');
}
