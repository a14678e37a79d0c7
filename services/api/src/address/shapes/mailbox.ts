import type { Mailbox } from '@mailstead/core/mailboxes';
import { z } from 'zod';
import { id, time } from '../../routing/fields.ts';

export const filterMode = z.enum(['blacklist', 'whitelist']);

export const mailboxShape = z
  .object({
    id,
    email_address: z.string(),
    sending_domain: z.string(),
    filter_mode: filterMode,
    agent_identity_id: id.describe("The mailbox's own id"),
    filter_mode_change_notice: z
      .object({
        new_filter_mode: filterMode,
        redundant_rule_action: z.enum(['allow', 'block']),
        redundant_rule_count: z.int(),
      })
      .nullable()
      .describe('Set only in the answer to a change of mode'),
    created_at: time,
    updated_at: time,
  })
  .meta({ id: 'AddressMailbox' });

export function presentMailbox(mailbox: Mailbox): z.infer<typeof mailboxShape> {
  return {
    id: mailbox.id,
    email_address: mailbox.address,
    sending_domain: mailbox.address.slice(mailbox.address.lastIndexOf('@') + 1),
    filter_mode: mailbox.filterMode,
    agent_identity_id: mailbox.id,
    filter_mode_change_notice: null,
    created_at: mailbox.createdAt.toISOString(),
    updated_at: mailbox.updatedAt.toISOString(),
  };
}
