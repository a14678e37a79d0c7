import { type Account, isUniqueViolation, type Mailbox } from '@mailstead/db';
import { normalizeAddress } from '@mailstead/mime/parse';
import { startOfMonth } from '../calendar.ts';
import type { Core } from '../core.ts';
import { invalid, RefusedError } from '../errors.ts';
import { type IssuedKey, issueKey } from '../keys/manage.ts';
import { claimAddress } from '../mailboxes/addresses.ts';
import { requirePlan } from '../plans/plans.ts';
import { hashPassword } from './passwords.ts';

export interface NewAccount {
  email: string;
  slug: string;
  /** Default: the email's local part. */
  name?: string | null;
  password?: string;
  plan: string;
  emailVerified: boolean;
}

export interface CreatedAccount {
  account: Account;
  key: IssuedKey;
  mailbox: Mailbox;
}

export function checkSlug(slug: string): void {
  if (/^[a-z0-9][a-z0-9-]{1,28}[a-z0-9]$/.test(slug)) return;
  throw invalid('slug: use 3 to 30 of a-z, 0-9 and "-", with no hyphen at either end', 'slug');
}

export function checkEmail(given: string): string {
  const email = normalizeAddress(given);
  if (!email?.slice(email.lastIndexOf('@')).includes('.')) {
    throw invalid('email: is not an email address', 'email');
  }
  return email;
}

/** Makes the account, its full-access key and its mailbox `<slug>@<platform domain>`, or none. */
export async function createAccount(core: Core, given: NewAccount): Promise<CreatedAccount> {
  const { slug, plan, emailVerified, password } = given;
  const email = checkEmail(given.email);
  checkSlug(slug);
  requirePlan(core, plan);
  const data = {
    ...{ email, slug, plan, emailVerified },
    name: given.name || email.slice(0, email.lastIndexOf('@')),
    passwordHash: password === undefined ? null : await hashPassword(password),
    inboundResetAt: startOfMonth(new Date(), 1),
  };

  try {
    return await core.db.$transaction(async (tx) => {
      const account = await tx.account.create({ data });
      const address = `${slug}@${core.settings.domain}`;
      const mailbox = await claimAddress(tx, { accountId: account.id, address });
      return { account, mailbox, key: await issueKey(tx, account.id, { name: 'default' }) };
    });
  } catch (error) {
    if (!isUniqueViolation(error)) throw error;
    const hasEmail = await core.db.account.count({ where: { email } });
    throw new RefusedError(
      { kind: 'conflict' },
      hasEmail ? 'email: already has an account' : `slug: ${slug} is taken`,
    );
  }
}
