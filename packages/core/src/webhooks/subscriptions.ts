// The address-keyed API's view: `address` webhooks of one mailbox, which share the account's signing key.
import type { EventType } from '@mailstead/events';
import { later } from '../calendar.ts';
import { type Caller, requireFullAccess } from '../caller.ts';
import type { Core } from '../core.ts';
import { notFound, RefusedError } from '../errors.ts';
import { withLedger } from '../ledger/ledger.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import { checkUrl } from './destination.ts';
import { newSecret, replaceSecret } from './rotation.ts';
import { insertWebhook, listWebhooks, type Webhook } from './webhooks.ts';

export interface SubscriptionFilter {
  id?: string;
  mailboxId?: string;
  url?: string;
  event?: EventType;
}

export function listSubscriptions(
  core: Core,
  caller: Caller,
  { event, mailboxId, ...filter }: SubscriptionFilter,
): Promise<Webhook[]> {
  return listWebhooks(core, caller, {
    ...filter,
    format: 'address',
    mailboxId: mailboxId ?? { not: null },
    ...(event && { events: { has: event } }),
  });
}

export async function openSubscription(core: Core, caller: Caller, id: string): Promise<Webhook> {
  const [webhook] = await listSubscriptions(core, caller, { id });
  if (!webhook) throw notFound('webhook');
  return webhook;
}

/** `signingKey` is set when this call had to make one. */
export async function createSubscription(
  core: Core,
  { id: mailboxId, accountId, caller }: OpenMailbox,
  fields: { url: string; events: EventType[] },
): Promise<{ webhook: Webhook; signingKey?: string }> {
  await checkUrl(core, fields.url);
  const limit = core.settings.webhooks.maxSubscriptions;
  const owner = { mailboxId, format: 'address' } as const;

  return withLedger(core, [accountId], async (ledger) => {
    const { tx, now } = ledger;
    if ((await tx.webhook.count({ where: { accountId, ...owner } })) >= limit) {
      throw new RefusedError(
        { kind: 'conflict' },
        `A mailbox may have ${limit} subscriptions: delete one first`,
      );
    }
    const insert = (sealed: string): Promise<Webhook> =>
      insertWebhook(core, tx, caller, { ...fields, ...owner }, sealed);
    const existing = ledger.account(accountId).signingKey;
    if (existing) return { webhook: await insert(existing) };

    const signingKey = newSecret();
    const sealed = core.secrets.encrypt(signingKey);
    // What a scoped key is shown must not come to sign for other mailboxes.
    if (caller.mailboxIds === null) {
      const data = { signingKey: sealed, signingKeyAt: now };
      await tx.account.update({ where: { id: accountId }, data });
    }
    return { webhook: await insert(sealed), signingKey };
  });
}

/** Makes or replaces the key, which every subscription of the account then signs with. */
export function rotateSigningKey(
  core: Core,
  caller: Caller,
): Promise<{ signingKey: string; createdAt: Date }> {
  requireFullAccess(caller);
  const accountId = caller.account.id;
  const signingKey = newSecret();
  const sealed = core.secrets.encrypt(signingKey);

  return withLedger(core, [accountId], async ({ tx, now }) => {
    const data = { signingKey: sealed, signingKeyAt: now };
    await tx.account.update({ where: { id: accountId }, data });
    await tx.$executeRaw`
      UPDATE webhooks SET ${replaceSecret(sealed, later(now, core.settings.webhooks.secretOverlapMs))}
      WHERE id = ANY(ARRAY(
        -- In the order in which workers lock them.
        SELECT id FROM webhooks
        WHERE "accountId" = ${accountId}::uuid AND format = 'address' AND "mailboxId" IS NOT NULL
        ORDER BY id FOR NO KEY UPDATE
      ))`;
    return { signingKey, createdAt: now };
  });
}
