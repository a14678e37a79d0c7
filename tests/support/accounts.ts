import { randomBytes } from 'node:crypto';
import type { Api, Reply } from './api.ts';

export interface TestAccount {
  id: string;
  slug: string;
  email: string;
  key: string;
  api: Api;
  mailbox: { id: string; fullAddress: string };
}

function created({ status, body }: Reply) {
  if (status !== 201) throw new Error(`Expected 201, got ${status}: ${JSON.stringify(body)}`);
  return body;
}

/** A verified account with one mailbox, made by the operator. The plan defaults to `free`. */
export async function createAccount(
  { admin }: { admin: Api },
  given: { plan?: string; slug?: string; email?: string; password?: string } = {},
): Promise<TestAccount> {
  const { slug = `user-${randomBytes(5).toString('hex')}`, email = `${slug}@example.com` } = given;
  const { user, api_key, mailbox } = created(
    await admin.post('/v1/admin/accounts', { ...given, slug, email }),
  );
  return { id: user.id, slug, email, key: api_key.key, api: admin.as(api_key.key), mailbox };
}

/** A client under a new key that reaches only these mailboxes. The key itself is its `key`. */
export async function scopedKey(api: Api, mailboxIds: string[]): Promise<Api & { key: string }> {
  const { key } = created(await api.post('/v1/api-keys', { mailboxIds }));
  return { ...api.as(key), key };
}

/** One more mailbox, at a random address unless one is given. */
export async function addMailbox(
  api: Api,
  address = `box-${randomBytes(5).toString('hex')}`,
): Promise<TestAccount['mailbox']> {
  return created(await api.post('/v1/mailboxes', { address })).mailbox;
}
