import { HOUR_MS, MINUTE_MS } from '../calendar.ts';
import type { Core } from '../core.ts';
import { invalid, RefusedError } from '../errors.ts';
import { isRoleName, isUnclaimed } from '../mailboxes/addresses.ts';
import {
  checkEmail,
  checkSlug,
  createAccount,
  type CreatedAccount,
  type NewAccount,
} from './create.ts';
import { networkOf, throttle } from './throttle.ts';
import { sendVerification } from './verification.ts';

export type Applicant = Pick<NewAccount, 'email' | 'slug' | 'name'> & { password: string };

function requireOpenSignup({ settings }: Core): void {
  if (settings.accounts.signup === 'open') return;
  throw new RefusedError(
    { kind: 'forbidden' },
    'Signup is closed: ask the operator for an account, or to set MAILSTEAD_SIGNUP=open',
  );
}

/** `remaining` is how many more signups this IP address may try within its hour. */
export async function signUp(
  core: Core,
  applicant: Applicant,
  ip: string | undefined,
): Promise<CreatedAccount & { remaining: number }> {
  requireOpenSignup(core);
  // Checked before counting, so that a slip costs none of the few tries.
  checkSlug(applicant.slug);
  const email = checkEmail(applicant.email);
  const limit = core.settings.accounts.signupsPerHour;
  const remaining = await throttle(
    core,
    { name: 'signup', limit, windowMs: HOUR_MS, unit: 'signups an hour from one IP address' },
    networkOf(ip),
  );
  await refuseOwnMailbox(core, email);

  const created = await createAccount(core, { ...applicant, plan: 'free', emailVerified: false });
  const accountId = created.account.id;
  core.log.info({ accountId }, 'signed up');
  // The key is shown only in this answer, whereas the link can be asked for again.
  await sendVerification(core, created.account).catch((err: unknown) =>
    core.log.warn({ err, accountId }, 'verification mail not sent'),
  );
  return { ...created, remaining };
}

/** An account that could make the mailbox which gets its link would verify itself. */
async function refuseOwnMailbox({ db, settings }: Core, email: string): Promise<void> {
  if (!email.endsWith(`@${settings.domain}`)) return;
  const where = { address: email, account: { emailVerified: true } };
  if (await db.mailbox.count({ where })) return;
  throw invalid(`email: on ${settings.domain}, it must be a verified account's mailbox`, 'email');
}

export async function slugStatus(
  core: Core,
  slug: string,
  ip: string | undefined,
): Promise<'available' | 'taken' | 'reserved'> {
  requireOpenSignup(core);
  const { db, settings } = core;
  const limit = settings.accounts.slugChecksPerMinute;
  await throttle(
    core,
    { name: 'slug', limit, windowMs: MINUTE_MS, unit: 'slug checks a minute from one IP address' },
    networkOf(ip),
  );
  checkSlug(slug);
  if (isRoleName(slug)) return 'reserved';
  if (await db.account.count({ where: { slug } })) return 'taken';
  return (await isUnclaimed(db, `${slug}@${settings.domain}`)) ? 'available' : 'taken';
}
