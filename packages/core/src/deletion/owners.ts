// Deleting what holds mail. One that is cut short leaves a paused mailbox, and can be asked again.
import { type Mailbox, Prisma } from '@mailstead/db';
import { type Caller, requireFullAccess } from '../caller.ts';
import type { Core } from '../core.ts';
import { withLedger } from '../ledger/ledger.ts';
import { retireAddress } from '../mailboxes/addresses.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import { removeAttachmentBatch } from './mail.ts';
import { inBatches, removeMessageBatch } from './remove.ts';

/** A row of a log is far cheaper to remove than a message. */
const LOG_ROWS_PER_MESSAGE = 20;

export async function deleteMailbox(core: Core, mailbox: OpenMailbox): Promise<void> {
  requireFullAccess(mailbox.caller);
  await pause(core, { id: mailbox.id });
  await removeMailbox(core, mailbox);
}

/** Erases everything of the account's. Only its retired addresses are remembered. */
export async function deleteAccount(core: Core, caller: Caller): Promise<void> {
  requireFullAccess(caller);
  const accountId = caller.account.id;
  const where = { accountId };
  // Its keys work to the end, so a mailbox or an upload may be added meanwhile.
  for (let isGone = false; !isGone;) {
    await pause(core, where);
    for (const mailbox of await core.db.mailbox.findMany({ where })) {
      await removeMailbox(core, mailbox);
    }
    await inBatches(core, accountId, (ledger, limit) =>
      removeAttachmentBatch(ledger, where, limit),
    );
    await drainDeliveries(core, Prisma.sql`"accountId" = ${accountId}::uuid`);
    await drain(core, Prisma.sql`events`, Prisma.sql`"accountId" = ${accountId}::uuid`);

    isGone = await withLedger(core, [accountId], async ({ tx }) => {
      if ((await tx.mailbox.count({ where })) + (await tx.attachment.count({ where })))
        return false;
      await tx.account.deleteMany({ where: { id: accountId } });
      return true;
    });
  }
  core.log.info({ accountId }, 'account deleted');
}

/** So that new mail cannot keep a deletion from ending. */
async function pause({ db }: Core, where: Prisma.MailboxWhereInput): Promise<void> {
  await db.mailbox.updateMany({
    where: { ...where, status: 'ACTIVE' },
    data: { status: 'PAUSED' },
  });
}

async function removeMailbox(core: Core, mailbox: Mailbox): Promise<void> {
  await drainDeliveries(core, Prisma.sql`"mailboxId" = ${mailbox.id}::uuid`);
  const messages = await inBatches(core, mailbox.accountId, async (ledger, limit) => {
    const batch = await removeMessageBatch(ledger, { mailbox }, limit);
    // Under the same lock as the last messages, so that the cascade finds none left uncounted.
    if (batch.count < limit) {
      await retireAddress(ledger.tx, mailbox);
      await ledger.tx.mailbox.deleteMany({ where: { id: mailbox.id } });
    }
    return batch;
  });
  core.log.info({ mailboxId: mailbox.id, messages }, 'mailbox deleted');
}

function drainDeliveries(core: Core, ofWebhooks: Prisma.Sql): Promise<void> {
  const condition = Prisma.sql`"webhookId" IN (SELECT id FROM webhooks WHERE ${ofWebhooks})`;
  return drain(core, Prisma.sql`webhook_deliveries`, condition);
}

/** Empties a log without the lock, which a cascade would hold for as long as the log is long. */
async function drain(core: Core, table: Prisma.Sql, condition: Prisma.Sql): Promise<void> {
  const limit = core.settings.accounts.deletionBatchSize * LOG_ROWS_PER_MESSAGE;
  for (let removed = limit; removed === limit;) {
    removed = await core.db.$executeRaw`
      DELETE FROM ${table}
      WHERE ctid = ANY(ARRAY(SELECT ctid FROM ${table} WHERE ${condition} LIMIT ${limit}))`;
  }
}
