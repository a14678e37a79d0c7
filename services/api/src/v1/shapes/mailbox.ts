import type { Core } from '@mailstead/core';
import type { OpenMailbox, Usage } from '@mailstead/core/mailboxes';
import { planOf } from '@mailstead/core/plans';
import { z } from 'zod';
import { id, time } from '../../routing/fields.ts';

export const filterMode = z
  .enum(['blacklist', 'whitelist'])
  .describe('Whether an address that no contact rule names is allowed or blocked');

export const mailboxShape = z
  .object({
    id,
    userId: z.string(),
    domainId: id.nullable(),
    address: z.string().describe('The local part'),
    fullAddress: z.string(),
    displayName: z.string().nullable(),
    dailySendCount: z.int(),
    dailySendLimit: z.int().describe('0 is no limit'),
    monthlySendCount: z.int(),
    monthlySendLimit: z.int().describe('0 is no limit'),
    status: z.enum(['ACTIVE', 'PAUSED', 'SUSPENDED']),
    pausedByBilling: z.boolean(),
    filterMode,
    stalwartProvisioned: z.boolean(),
    suspendedAt: time.nullable(),
    suspendedReason: z.string().nullable(),
    suspensionIncidentId: z.string().nullable(),
    createdAt: time,
    updatedAt: time,
    receivedThisMonth: z.int().optional().describe('In the list only'),
  })
  .meta({ id: 'Mailbox' });

export function presentMailbox(
  core: Core,
  mailbox: OpenMailbox,
  usage: Usage,
): z.infer<typeof mailboxShape> {
  const plan = planOf(core, mailbox.caller.account);
  return {
    id: mailbox.id,
    userId: mailbox.accountId,
    domainId: mailbox.domainId,
    address: mailbox.address.slice(0, mailbox.address.lastIndexOf('@')),
    fullAddress: mailbox.address,
    displayName: mailbox.displayName,
    dailySendCount: usage.today.sent,
    dailySendLimit: plan.dailySends ?? 0,
    monthlySendCount: usage.thisMonth.sent,
    monthlySendLimit: plan.monthlySends ?? 0,
    status: mailbox.status,
    pausedByBilling: mailbox.pausedByBilling,
    filterMode: mailbox.filterMode,
    stalwartProvisioned: true,
    suspendedAt: mailbox.suspendedAt?.toISOString() ?? null,
    suspendedReason: mailbox.suspendedReason,
    suspensionIncidentId: null,
    createdAt: mailbox.createdAt.toISOString(),
    updatedAt: mailbox.updatedAt.toISOString(),
  };
}
