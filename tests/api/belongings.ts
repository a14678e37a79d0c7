import { addMailbox, createAccount, scopedKey } from '../support/accounts.ts';
import { deliver } from '../support/mail.ts';
import type { Mailstead } from '../support/mailstead.ts';

export const PRIVATE = 'private words';

export type Belongings = Awaited<ReturnType<typeof furnishAccount>>;

/** A new account with one of everything, and keys that must not reach any of it. */
export async function furnishAccount(app: Mailstead, receiver: string) {
  const { id, slug, api, mailbox } = await createAccount(app, { plan: 'unlimited' });
  const box = `/v1/mailboxes/${mailbox.id}`;
  const post = async (path: string, body: object) => (await api.post(path, body)).body;
  const keyId = async (key: string) =>
    (await api.get('/v1/api-keys')).body.keys.find(({ prefix }: any) => key.startsWith(prefix)).id;

  const [
    { webhook },
    subscription,
    { rule },
    { domain },
    { suppression },
    inScope,
    outOfScope,
    revoked,
  ] = await Promise.all([
    post('/v1/webhooks', { url: receiver, events: ['message.received'], mailboxId: mailbox.id }),
    post('/api/v1/webhooks/subscriptions', {
      url: receiver,
      event_types: ['message.failed'],
      mailbox_id: mailbox.id,
    }),
    post(`${box}/contact-rules`, {
      action: 'block',
      matchType: 'domain',
      matchTarget: 'spam.example',
    }),
    post('/v1/domains', { domain: `${slug}.example.com` }),
    post('/v1/suppressions', { email: 'gone@example.com' }),
    scopedKey(api, [mailbox.id]),
    addMailbox(api).then((other) => scopedKey(api, [other.id])),
    post('/v1/api-keys', {}),
    api.patch(`/v1/inboxes/${mailbox.id}`, { webhookUrl: receiver }),
  ]);
  await api.delete(`/v1/api-keys/${await keyId(revoked.key)}`);
  await deliver(app, {
    to: mailbox.fullAddress,
    subject: PRIVATE,
    text: PRIVATE,
    attachments: [{ filename: 'notes.txt', content: PRIVATE }],
  });
  const [message] = (await api.get(`${box}/messages`)).body.messages;

  const things: Record<string, string> = {
    account: id,
    handle: slug,
    address: mailbox.fullAddress,
    mailbox: mailbox.id,
    message: message.id,
    thread: message.threadId,
    attachment: message.attachments[0].id,
    key: await keyId(inScope.key),
    rule: rule.id,
    domain: domain.id,
    suppression: suppression.id,
    webhook: webhook.id,
    subscription: subscription.id,
    delivery: (await api.get(`/v1/webhooks/${webhook.id}/deliveries`)).body.deliveries[0].id,
  };
  return { api, things, receiver, outOfScope, revoked: api.as(revoked.key) };
}

/** What a path parameter names, by its own name or by the segment before it. */
const NAMED_BY: Record<string, string> = {
  email_address: 'address',
  messageId: 'message',
  accounts: 'account',
  identities: 'handle',
  mailboxes: 'mailbox',
  inboxes: 'mailbox',
  messages: 'message',
  threads: 'thread',
  attachments: 'attachment',
  'api-keys': 'key',
  'contact-rules': 'rule',
  'mail-contact-rules': 'rule',
  domains: 'domain',
  suppressions: 'suppression',
  webhooks: 'webhook',
  subscriptions: 'subscription',
  deliveries: 'delivery',
};

/** Fills a path's first parameter from `outer`, and the rest from `inner`. */
export function fillPath(template: string, outer: Belongings, inner = outer) {
  let filled = 0;
  return template.replace(/(?<=\/([^/]+)\/)\{(\w+)\}/g, (_, segment, name) =>
    name === 'filename'
      ? 'notes.txt'
      : (filled++ ? inner : outer).things[NAMED_BY[name] ?? NAMED_BY[segment]],
  );
}

export function fillText(text: string, { things, receiver }: Belongings) {
  return text.replace(/\{(\w+)\}/g, (_, name) => (name === 'receiver' ? receiver : things[name]));
}
