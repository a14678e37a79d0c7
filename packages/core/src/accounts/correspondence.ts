import { HOUR_MS } from '../calendar.ts';
import { type Caller, requireVerified } from '../caller.ts';
import type { Core } from '../core.ts';
import { RefusedError } from '../errors.ts';
import { sendNotice } from './platform-mail.ts';
import { throttle } from './throttle.ts';

export interface SupportRequest {
  category: string;
  subject: string;
  message: string;
}

/** Mails the owner once, however often it is asked. */
export async function sendWelcome(core: Core, { account }: Caller): Promise<void> {
  requireVerified(account);
  const { db, settings } = core;
  const { id } = account;
  const claimed = await db.account.updateMany({
    where: { id, welcomedAt: null },
    data: { welcomedAt: new Date() },
  });
  if (claimed.count === 0) return;

  try {
    await sendNotice(core, {
      to: account.email,
      subject: 'Welcome to Mailstead',
      paragraphs: [
        `Your account ${account.slug} is ready, on the ${account.plan} plan. To list its mailboxes:`,
        `  curl ${settings.publicUrl}/v1/mailboxes -H "Authorization: Bearer <your key>"`,
        `The API reference is at ${settings.publicUrl}/docs`,
      ],
    });
  } catch (error) {
    await db.account.updateMany({ where: { id }, data: { welcomedAt: null } });
    throw error;
  }
}

/** Mails the operator, whose reply goes to the account's owner. */
export async function contactSupport(
  core: Core,
  { account }: Caller,
  { category, subject, message }: SupportRequest,
): Promise<void> {
  const to = await supportAddress(core);
  const limit = core.settings.accounts.supportRequestsPerHour;
  await throttle(
    core,
    { name: 'support', limit, windowMs: HOUR_MS, unit: 'support requests an hour' },
    account.id,
  );
  const facts = [
    `Account: ${account.slug} (${account.id})`,
    `Email: ${account.email}${account.emailVerified ? '' : ' (not verified)'}`,
    `Plan: ${account.plan}${account.suspendedAt ? ' (suspended)' : ''}`,
  ];
  await sendNotice(core, {
    to,
    replyTo: account.email,
    subject: `[${category}] ${subject.replace(/[\s\p{Cc}]+/gu, ' ')}`,
    paragraphs: [facts.join('\n'), message],
  });
}

async function supportAddress({ db, settings }: Core): Promise<string> {
  if (settings.accounts.supportEmail) return settings.accounts.supportEmail;
  const { firstAccountId } = await db.installation.findFirstOrThrow();
  const mailbox = await db.mailbox.findFirst({
    where: { accountId: firstAccountId, status: 'ACTIVE' },
    orderBy: { createdAt: 'asc' },
  });
  if (mailbox) return mailbox.address;
  throw new RefusedError(
    { kind: 'not-configured' },
    'This server has no support address: its operator must set MAILSTEAD_SUPPORT_EMAIL',
  );
}
