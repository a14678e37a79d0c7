import { later } from '../calendar.ts';
import type { Core } from '../core.ts';
import { removeAttachmentBatch } from '../deletion/mail.ts';
import { type Batch, inBatches, removeMessageBatch, type Selection } from '../deletion/remove.ts';

const NOTHING: Batch = { count: 0, blobKeys: [] };

export async function expireUploads(core: Core, stopping: AbortSignal): Promise<void> {
  const cutoff = later(new Date(), -core.settings.retention.uploadsMs);
  const unused = { messageId: null, createdAt: { lt: cutoff } };
  const owners = await core.db.attachment.groupBy({ by: ['accountId'], where: unused });
  for (const { accountId } of owners) {
    if (stopping.aborted) return;
    await inBatches(core, accountId, async (ledger, limit) =>
      stopping.aborted ? NOTHING : removeAttachmentBatch(ledger, { ...unused, accountId }, limit),
    );
  }
}

export async function expireMessages(core: Core, stopping: AbortSignal): Promise<void> {
  const { messagesMs } = core.settings.retention;
  if (messagesMs === undefined) return;
  for (const selection of await findExpired(core, later(new Date(), -messagesMs))) {
    if (stopping.aborted) return;
    const { mailbox } = selection;
    const messages = await inBatches(core, mailbox.accountId, async (ledger, limit) =>
      stopping.aborted ? NOTHING : removeMessageBatch(ledger, selection, limit),
    );
    if (messages > 0) core.log.info({ mailboxId: mailbox.id, messages }, 'mail expired');
  }
}

/** Expiry stops at a mailbox's oldest message that is still being sent, which would otherwise be lost. */
function findExpired({ db }: Core, cutoff: Date): Promise<Selection[]> {
  return db.$queryRaw<Selection[]>`
    WITH unsent AS (
      SELECT m."mailboxId" AS id, min(m."createdAt") AS since
      FROM outbox o JOIN messages m ON m.id = o."messageId" GROUP BY m."mailboxId"
    )
    SELECT json_build_object('id', b.id, 'accountId', b."accountId") AS mailbox, before
    FROM mailboxes b LEFT JOIN unsent USING (id), least(${cutoff}::timestamptz, since) before
    WHERE (SELECT min("createdAt") FROM messages WHERE "mailboxId" = b.id) < before`;
}
