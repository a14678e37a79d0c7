// An inbox's `webhookUrl` is the oldest of its mailbox's webhooks in `inbox` format.
import { type Caller, requireFullAccess } from '../caller.ts';
import type { Core } from '../core.ts';
import { invalid } from '../errors.ts';
import { withLedger } from '../ledger/ledger.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import { newSecret } from '../webhooks/rotation.ts';
import { insertWebhook, listWebhooks, reviseWebhook, type Webhook } from '../webhooks/webhooks.ts';

/** By mailbox id. */
export async function inboxWebhooks(
  core: Core,
  caller: Caller,
  mailboxes: OpenMailbox[],
): Promise<Map<string | null, Webhook>> {
  const mailboxId = { in: mailboxes.map(({ id }) => id) };
  const newestFirst = await listWebhooks(core, caller, { format: 'inbox', mailboxId });
  return new Map(newestFirst.map((webhook) => [webhook.mailboxId, webhook]));
}

export async function findInboxWebhook(
  core: Core,
  mailbox: OpenMailbox,
): Promise<Webhook | undefined> {
  return (await inboxWebhooks(core, mailbox.caller, [mailbox])).get(mailbox.id);
}

export async function requireInboxWebhook(core: Core, mailbox: OpenMailbox): Promise<Webhook> {
  const webhook = await findInboxWebhook(core, mailbox);
  if (!webhook) throw invalid('This inbox has no webhookUrl: set one first', 'webhookUrl');
  return webhook;
}

/** Takes a URL that is already checked, or null to remove it. Returns the secret when the webhook is new. */
export async function setInboxWebhook(
  core: Core,
  mailbox: OpenMailbox,
  url: string | null,
): Promise<string | undefined> {
  const { id: mailboxId, accountId, caller } = mailbox;
  requireFullAccess(caller);
  const owner = { mailboxId, format: 'inbox' } as const;
  if (url === null) {
    await core.db.webhook.deleteMany({ where: { accountId, ...owner } });
    return undefined;
  }

  const existing = await findInboxWebhook(core, mailbox);
  if (existing) {
    await reviseWebhook(core, existing, { url });
    return undefined;
  }

  const secret = newSecret();
  const isFirst = await withLedger(core, [accountId], async ({ tx }) => {
    if (await tx.webhook.count({ where: { accountId, ...owner } })) return false;
    const sealed = core.secrets.encrypt(secret);
    await insertWebhook(core, tx, caller, { ...owner, url, events: ['message.received'] }, sealed);
    return true;
  });
  return isFirst ? secret : setInboxWebhook(core, mailbox, url);
}
