// https://resend.com/docs/webhooks/event-types
import { isDeadAddress } from '@mailstead/mime/reports';
import { Webhook } from 'standardwebhooks';
import { z } from 'zod';
import type { Provider, ProviderReport } from './provider.ts';

const event = z.object({ type: z.string(), data: z.unknown() });

const bounce = z.object({
  type: z.string(),
  subType: z.string().nullish(),
  message: z.string().nullish(),
  diagnosticCode: z.array(z.string().nullable()).nullish(),
});

const email = z.object({
  email_id: z.string().regex(/^[\w-]+$/),
  message_id: z.string().nullish(),
  /** The recipients that the event concerns. */
  to: z.array(z.string()),
  bounce: bounce.optional(),
  failed: z.object({ reason: z.string() }).optional(),
  suppressed: z.object({ message: z.string() }).optional(),
});

type Reading = (data: z.infer<typeof email>) => ProviderReport['outcome'];

const READINGS = new Map<string, Reading>([
  ['email.delivered', () => ({ status: 'DELIVERED', reply: 'Delivered, says Resend' })],
  ['email.bounced', (data) => bounceOf(bounce.parse(data.bounce))],
  ['email.complained', () => ({ status: 'COMPLAINED', reply: 'Reported as spam', suppress: true })],
  ['email.failed', ({ failed }) => ({ status: 'FAILED', reply: failed?.reason ?? 'Failed' })],
  [
    'email.suppressed',
    ({ suppressed }) => ({
      status: 'FAILED',
      reply: suppressed?.message ?? 'Suppressed by Resend',
    }),
  ],
]);

/** Every bounce is final, even a `Transient` one: while Resend still tries, it reports a delay. */
function bounceOf(given: z.infer<typeof bounce>): ProviderReport['outcome'] {
  const diagnostic = given.diagnosticCode?.[0];
  // The remote server's own words, when given, tell a dead address from a policy block.
  const isDead = diagnostic
    ? isDeadAddress({ status: null, diagnostic })
    : given.subType !== 'MessageRejected';
  return {
    status: 'BOUNCED',
    reply: diagnostic ?? given.message ?? given.type,
    suppress: given.type === 'Permanent' && isDead,
  };
}

export const resend: Provider = {
  // Standard Webhooks signatures, under Svix's header names.
  isAuthentic(post, secret) {
    try {
      new Webhook(secret).verify(post.body, {
        'webhook-id': post.header('svix-id') ?? '',
        'webhook-timestamp': post.header('svix-timestamp') ?? '',
        'webhook-signature': post.header('svix-signature') ?? '',
      });
      return true;
    } catch {
      return false;
    }
  },

  read(payload) {
    const { type, data } = event.parse(payload);
    const reading = READINGS.get(type);
    if (!reading) return null;
    const parsed = email.parse(data);
    return {
      externalId: parsed.email_id,
      messageId: parsed.message_id ?? null,
      recipients: parsed.to,
      outcome: reading(parsed),
    };
  },
};
