import { randomBytes } from 'node:crypto';
import type { Webhook } from '@mailstead/db';
import type { EventType } from '@mailstead/events';
import type { Caller } from '../caller.ts';
import type { Core } from '../core.ts';
import { invalid } from '../errors.ts';
import { openMailbox } from '../mailboxes/open.ts';

export type { Webhook };

export interface NewWebhook {
  url: string;
  events: EventType[];
  /** Default: the whole account. */
  mailboxId?: string | null;
}

/** The secret is given out here and never again. */
export async function createWebhook(
  core: Core,
  caller: Caller,
  fields: NewWebhook,
): Promise<{ webhook: Webhook; secret: string }> {
  if (fields.mailboxId) await openMailbox(core, caller, fields.mailboxId);
  else if (caller.mailboxIds)
    throw invalid('mailboxId: a scoped key must name one of its mailboxes', 'mailboxId');

  const secret = `whsec_${randomBytes(32).toString('base64')}`;
  const webhook = await core.db.webhook.create({
    data: { ...fields, accountId: caller.account.id, secret: core.secrets.encrypt(secret) },
  });
  return { webhook, secret };
}

export function listWebhooks({ db }: Core, { account, mailboxIds }: Caller): Promise<Webhook[]> {
  return db.webhook.findMany({
    where: { accountId: account.id, ...(mailboxIds && { mailboxId: { in: mailboxIds } }) },
    orderBy: { createdAt: 'desc' },
  });
}
