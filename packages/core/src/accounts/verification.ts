import type { Account } from '@mailstead/db';
import { z } from 'zod';
import { HOUR_MS, later } from '../calendar.ts';
import type { Core } from '../core.ts';
import { RefusedError } from '../errors.ts';
import { checkEmail } from './create.ts';
import { sendNotice } from './platform-mail.ts';
import { networkOf, throttle } from './throttle.ts';

const PURPOSE = 'verify email';
const claims = z.object({ sub: z.uuid() });

/** It holds nothing that the person who signed up wrote, so it is of no use for spam. */
export async function sendVerification(core: Core, account: Account): Promise<void> {
  const { publicUrl, domain, accounts } = core.settings;
  const lifetimeMs = accounts.verificationLifetimeMs;
  const token = core.secrets.signToken(PURPOSE, { sub: account.id }, lifetimeMs);
  await sendNotice(core, {
    to: account.email,
    subject: 'Verify your email address',
    paragraphs: [
      `This address was given for a new account at ${domain}. To verify it, open:`,
      `${publicUrl}/v1/auth/verify-email?token=${token}`,
      `The link works until ${later(new Date(), lifetimeMs).toUTCString()}. If you did not sign up, ignore this message.`,
    ],
  });
}

/** False for a link that is changed or expired. Opening a good one twice is harmless. */
export async function verifyEmail({ db, secrets }: Core, token: string): Promise<boolean> {
  const id = secrets.readToken(PURPOSE, token, claims)?.sub;
  if (!id) return false;
  const { count } = await db.account.updateMany({ where: { id }, data: { emailVerified: true } });
  return count > 0;
}

/** Answers alike whether or not there is such an account, and whether or not it may be mailed. */
export async function resendVerification(
  core: Core,
  given: string,
  ip: string | undefined,
): Promise<void> {
  const rate = { limit: core.settings.accounts.resendsPerHour, windowMs: HOUR_MS };
  const unit = 'verification mails an hour';
  await throttle(core, { ...rate, name: 'resend', unit }, networkOf(ip));
  const email = checkEmail(given);
  await throttle(core, { ...rate, name: 'resend-to', unit: `${unit} to one address` }, email);

  const account = await core.db.account.findUnique({ where: { email } });
  if (!account || account.emailVerified || account.suspendedAt) return;
  try {
    await sendVerification(core, account);
  } catch (err) {
    if (!(err instanceof RefusedError)) throw err;
    core.log.warn({ err, accountId: account.id }, 'verification mail refused');
  }
}
