import { randomBytes } from 'node:crypto';
import { domainToASCII } from 'node:url';
import type { Caller } from '../caller.ts';
import type { Core } from '../core.ts';
import { listDomains } from '../domains/domains.ts';
import { invalid } from '../errors.ts';
import { createMailbox, type NewMailbox } from '../mailboxes/create.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import { updateMailbox } from '../mailboxes/update.ts';
import { checkUrl } from '../webhooks/destination.ts';
import { setInboxWebhook } from './webhook.ts';

export interface InboxFields extends Pick<NewMailbox, 'displayName' | 'externalId'> {
  webhookUrl?: string | null;
}

export interface SavedInbox {
  mailbox: OpenMailbox;
  /** Only when the webhook is new. */
  webhookSecret?: string;
}

export interface NewInbox extends InboxFields {
  /** Default: eight random characters. */
  mailboxName?: string | null;
  /** Default: the platform's. */
  domain?: string | null;
}

async function domainIdOf(core: Core, caller: Caller, given: string): Promise<string | null> {
  const wanted = domainToASCII(given);
  if (wanted === core.settings.domain) return null;
  const domain = (await listDomains(core, caller)).find(({ name }) => name === wanted);
  if (!domain) throw invalid('domain: add and verify it at /v1/domains first', 'domain');
  return domain.id;
}

export async function createInbox(
  core: Core,
  caller: Caller,
  { mailboxName, domain, webhookUrl, ...fields }: NewInbox,
): Promise<SavedInbox> {
  // First, so that a bad URL leaves no mailbox behind.
  if (webhookUrl) await checkUrl(core, webhookUrl);
  const mailbox = await createMailbox(core, caller, {
    ...fields,
    localPart: mailboxName ?? randomBytes(4).toString('hex'),
    domainId: domain ? await domainIdOf(core, caller, domain) : null,
  });
  if (!webhookUrl) return { mailbox };
  return { mailbox, webhookSecret: await setInboxWebhook(core, mailbox, webhookUrl) };
}

export async function updateInbox(
  core: Core,
  opened: OpenMailbox,
  { webhookUrl, ...changes }: InboxFields,
): Promise<SavedInbox> {
  if (webhookUrl) await checkUrl(core, webhookUrl);
  const mailbox = await updateMailbox(core, opened, changes);
  if (webhookUrl === undefined) return { mailbox };
  return { mailbox, webhookSecret: await setInboxWebhook(core, mailbox, webhookUrl || null) };
}
