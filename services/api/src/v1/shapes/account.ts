import type { Account, Core } from '@mailstead/core';
import { type Activity, readActivity } from '@mailstead/core/accounts';
import { isPaidPlan } from '@mailstead/core/billing';
import { inboundPercentage, planOf } from '@mailstead/core/plans';
import { z } from 'zod';
import { time } from '../../routing/fields.ts';

export const OK = { ok: true } as const;
export const okShape = z.object({ ok: z.literal(true) });

export const billingPeriod = z.enum(['monthly', 'annual']);

export const accountShape = z
  .object({
    id: z.string(),
    email: z.string(),
    slug: z.string(),
    name: z.string(),
    plan: z.string(),
    billingPeriod,
    billingLinked: z.boolean().describe('On a paid plan'),
    annualAvailability: z.object({
      developer: z.boolean(),
      growth: z.boolean(),
      scale: z.boolean(),
    }),
    trial: z.null(),
    emailVerified: z.boolean(),
    suspended: z.boolean(),
    suspendedAt: time.nullable(),
    suspendedReason: z.string().nullable(),
    storageUsedBytes: z.int(),
    storageLimitBytes: z.int().describe('0 is no limit'),
    mailboxCount: z.int(),
    activeMailboxCount: z.int(),
    sentToday: z.int(),
    sentThisMonth: z.int(),
    receivedToday: z.int(),
    bouncedToday: z.int(),
    monthlyInboundCount: z.int(),
    monthlyInboundLimit: z.int().describe('0 is no limit'),
    monthlyInboundPercentage: z.int(),
    monthlyInboundResetAt: time,
    overLimitMessageCount: z.int().describe('Withheld until an upgrade or the new month'),
    createdAt: time,
  })
  .meta({ id: 'Account' });

export function presentAccount(
  core: Core,
  account: Account,
  activity: Activity,
): z.infer<typeof accountShape> {
  const { id, email, slug, name, plan, emailVerified, suspendedAt, suspendedReason } = account;
  const limits = planOf(core, account);
  const canPay = core.settings.accounts.checkoutUrl !== undefined;
  return {
    ...{ id, email, slug, name, plan, emailVerified, suspendedReason },
    ...activity,
    billingPeriod: billingPeriod.parse(account.billingPeriod),
    billingLinked: isPaidPlan(plan),
    annualAvailability: { developer: canPay, growth: canPay, scale: canPay },
    trial: null,
    suspended: suspendedAt !== null,
    suspendedAt: suspendedAt?.toISOString() ?? null,
    storageUsedBytes: Number(account.storageUsedBytes),
    storageLimitBytes: limits.storageBytes ?? 0,
    monthlyInboundCount: account.inboundCount,
    monthlyInboundLimit: limits.monthlyInbound ?? 0,
    monthlyInboundPercentage: inboundPercentage(core, account),
    monthlyInboundResetAt: account.inboundResetAt.toISOString(),
    overLimitMessageCount: account.withheldCount,
    createdAt: account.createdAt.toISOString(),
  };
}

export const oneAccount = z.object({ account: accountShape });

export async function answerWithAccount(
  core: Core,
  account: Account,
): Promise<z.infer<typeof oneAccount>> {
  const activityOf = await readActivity(core, [account]);
  return { account: presentAccount(core, account, activityOf(account.id)) };
}
