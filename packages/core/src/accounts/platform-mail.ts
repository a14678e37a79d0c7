// The mail that the platform itself sends. It takes the same road as any other, from an account
// that has no key, no limits and no place in any list.
import { startOfMonth, later } from '../calendar.ts';
import type { Core } from '../core.ts';
import { removeMessages } from '../deletion/remove.ts';
import { admit, type OpenMailbox } from '../mailboxes/open.ts';
import type { Message } from '../messages/message.ts';
import { findMessages } from '../messages/visible.ts';
import { PLATFORM_PLAN } from '../plans/plans.ts';
import { sendMessage } from '../sending/index.ts';

const ACCOUNT_ID = '00000000-0000-4000-8000-000000000000';

export interface Notice {
  to: string;
  replyTo?: string;
  subject: string;
  paragraphs: string[];
}

export async function sendNotice(core: Core, notice: Notice): Promise<void> {
  const { to, replyTo, subject, paragraphs } = notice;
  await sendMessage(core, await platformMailbox(core), {
    to: [to],
    replyTo: replyTo ? [replyTo] : [],
    subject,
    text: `${paragraphs.join('\n\n')}\n`,
  });
}

/** Made on first use, and again should the platform's domain change. */
async function platformMailbox({ db, settings }: Core): Promise<OpenMailbox> {
  await db.account.createMany({
    skipDuplicates: true,
    data: {
      id: ACCOUNT_ID,
      ...{ email: PLATFORM_PLAN, slug: PLATFORM_PLAN, name: PLATFORM_PLAN, plan: PLATFORM_PLAN },
      emailVerified: true,
      inboundResetAt: startOfMonth(new Date(), 1),
    },
  });
  const address = `no-reply@${settings.domain}`;
  await db.mailbox.createMany({
    skipDuplicates: true,
    data: { accountId: ACCOUNT_ID, address, displayName: 'Mailstead' },
  });
  const { account, ...mailbox } = await db.mailbox.findFirstOrThrow({
    where: { address, accountId: ACCOUNT_ID },
    include: { account: true },
  });
  return admit({ account, keyId: null, mailboxIds: null }, mailbox);
}

/** Newest first. In the sandbox this is the only place where a verification link shows. */
export async function listNotices(
  { db }: Core,
  { to, limit }: { to?: string; limit: number },
): Promise<Message[]> {
  const mailboxes = await db.mailbox.findMany({ where: { accountId: ACCOUNT_ID } });
  return findMessages(db, {
    where: {
      mailboxId: { in: mailboxes.map(({ id }) => id) },
      direction: 'OUTBOUND',
      ...(to && { toAddresses: { has: to.toLowerCase() } }),
    },
    orderBy: [{ createdAt: 'desc' }, { id: 'desc' }],
    take: limit,
  });
}

export async function pruneNotices(core: Core): Promise<void> {
  const before = later(new Date(), -core.settings.accounts.platformMailLifetimeMs);
  for (const mailbox of await core.db.mailbox.findMany({ where: { accountId: ACCOUNT_ID } })) {
    await removeMessages(core, { mailbox, before });
  }
}
