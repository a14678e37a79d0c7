import type { Prisma, Tx, WebhookFormat, Webhook as WebhookRow } from '@mailstead/db';
import type { EventType } from '@mailstead/events';
import type { Caller } from '../caller.ts';
import type { Core } from '../core.ts';
import { invalid, notFound } from '../errors.ts';
import { openMailbox } from '../mailboxes/open.ts';
import { checkUrl } from './destination.ts';
import { type CustomHeaders, sealHeaders, unsealHeaders } from './headers.ts';
import { newSecret } from './rotation.ts';

export { MASK } from './headers.ts';
export type { WebhookFormat };

const OPENED = Symbol('opened');

/** A webhook that its caller may manage, without its secrets. Only this file can make one. */
export interface Webhook extends Omit<WebhookRow, 'secret' | 'previousSecret' | 'headers'> {
  readonly [OPENED]: true;
  headers: CustomHeaders | null;
}

export interface NewWebhook {
  url: string;
  events: EventType[];
  /** Default: the whole account. */
  mailboxId?: string | null;
  format?: WebhookFormat;
  headers?: CustomHeaders | null;
}

export interface WebhookChanges extends Partial<Omit<NewWebhook, 'mailboxId'>> {
  status?: 'ACTIVE' | 'PAUSED';
}

function toWebhook(core: Core, { secret, previousSecret, ...row }: WebhookRow): Webhook {
  return { ...row, headers: unsealHeaders(core, row.headers), [OPENED]: true };
}

/** Those that the caller may see, newest first. A scoped key never sees an account-wide one. */
export async function listWebhooks(
  core: Core,
  { account, mailboxIds }: Caller,
  filter: Prisma.WebhookWhereInput = {},
): Promise<Webhook[]> {
  const scope = { accountId: account.id, ...(mailboxIds && { mailboxId: { in: mailboxIds } }) };
  const rows = await core.db.webhook.findMany({
    where: { AND: [scope, filter] },
    orderBy: [{ createdAt: 'desc' }, { id: 'desc' }],
  });
  return rows.map((row) => toWebhook(core, row));
}

export async function openWebhook(core: Core, caller: Caller, id: string): Promise<Webhook> {
  const [webhook] = await listWebhooks(core, caller, { id });
  if (!webhook) throw notFound('webhook');
  return webhook;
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
  await checkUrl(core, fields.url);

  const secret = newSecret();
  const sealed = core.secrets.encrypt(secret);
  return { webhook: await insertWebhook(core, core.db, caller, fields, sealed), secret };
}

/** For fields whose mailbox and URL are already checked. */
export async function insertWebhook(
  core: Core,
  tx: Tx,
  { account }: Caller,
  { events, headers = null, ...fields }: NewWebhook,
  sealedSecret: string,
): Promise<Webhook> {
  const row = await tx.webhook.create({
    data: {
      ...fields,
      accountId: account.id,
      events: [...new Set(events)],
      headers: sealHeaders(core, headers),
      secret: sealedSecret,
    },
  });
  return toWebhook(core, row);
}

/** `headers` replaces the whole set. Making it ACTIVE clears its failures and sends what has waited. */
export async function updateWebhook(
  core: Core,
  webhook: Webhook,
  { events, headers, ...changes }: WebhookChanges,
): Promise<Webhook> {
  if (changes.url !== undefined) await checkUrl(core, changes.url);
  const [row] = await core.db.webhook.updateManyAndReturn({
    where: { id: webhook.id },
    data: {
      ...changes,
      ...(events && { events: [...new Set(events)] }),
      ...(headers !== undefined && { headers: sealHeaders(core, headers, webhook.headers) }),
      ...(changes.status === 'ACTIVE' && { failureCount: 0 }),
    },
  });
  if (!row) throw notFound('webhook');
  if (changes.status === 'ACTIVE') void core.bus.queues.add('webhook', [{ webhookId: row.id }]);
  return toWebhook(core, row);
}

/** For the APIs that have no status to set, where any change gives a FAILED webhook another go. */
export function reviseWebhook(
  core: Core,
  webhook: Webhook,
  changes: WebhookChanges,
): Promise<Webhook> {
  const status = webhook.status === 'FAILED' ? 'ACTIVE' : undefined;
  return updateWebhook(core, webhook, { ...changes, status });
}

/** Its deliveries go with it, sent or not. */
export async function deleteWebhook({ db }: Core, { id }: Webhook): Promise<void> {
  await db.webhook.deleteMany({ where: { id } });
}
