import type { Core } from '@mailstead/core';
import type { CreatedAccount } from '@mailstead/core/accounts';
import { planOf, upgradeAdvice } from '@mailstead/core/plans';
import { z } from 'zod';
import { id } from '../../routing/fields.ts';

export const password = z
  .string()
  .min(8, 'must have at least 8 characters')
  .max(1024, 'must have at most 1024 characters');

/** What both ways of making an account take. */
export const newAccount = z.object({
  email: z.string().max(254),
  slug: z.string().describe('3 to 30 of a-z, 0-9 and "-". Names the first mailbox'),
  name: z.string().trim().max(255).nullish(),
});

export const signupShape = z
  .object({
    user: z.object({
      id: z.string(),
      email: z.string(),
      slug: z.string(),
      name: z.string(),
      plan: z.string(),
      platform_email: z.string(),
    }),
    api_key: z.object({
      key: z.string().describe('Shown only here'),
      prefix: z.string(),
      name: z.literal('default'),
    }),
    mailbox: z.object({
      id,
      address: z.string(),
      fullAddress: z.string(),
      status: z.literal('ACTIVE'),
    }),
    mailbox_limit: z.int().describe('0 is no limit'),
    daily_send_limit: z.int().describe('0 is no limit'),
    monthly_send_limit: z.int().describe('0 is no limit'),
    email_verified: z.boolean(),
    next_steps: z.object({
      verify_email: z.string(),
      add_payment: z.string(),
      add_domain: z.string(),
      send_email: z.string(),
    }),
  })
  .meta({ id: 'Signup' });

export function presentSignup(
  core: Core,
  { account, key, mailbox }: CreatedAccount,
): z.infer<typeof signupShape> {
  const { id, email, slug, name, plan, emailVerified } = account;
  const limits = planOf(core, account);
  return {
    user: { id, email, slug, name, plan, platform_email: mailbox.address },
    api_key: { key: key.key, prefix: key.prefix, name: 'default' },
    mailbox: { id: mailbox.id, address: slug, fullAddress: mailbox.address, status: 'ACTIVE' },
    mailbox_limit: limits.mailboxes ?? 0,
    daily_send_limit: limits.dailySends ?? 0,
    monthly_send_limit: limits.monthlySends ?? 0,
    email_verified: emailVerified,
    next_steps: {
      verify_email: emailVerified
        ? 'The address is already verified'
        : `Open the link that was mailed to ${email}; sending needs it`,
      add_payment: upgradeAdvice(core).hint,
      add_domain: 'To use a domain of your own, call POST /v1/domains',
      send_email: `To send, call POST /v1/mailboxes/${mailbox.id}/messages`,
    },
  };
}
