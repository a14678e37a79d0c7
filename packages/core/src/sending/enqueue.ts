import type { IdempotencyKey, Outbox, RecentSend, Recipient, Statements } from '@mailstead/db';
import type { Core } from '../core.ts';
import { dispatchSends } from '../delivery/jobs.ts';
import type { Ledger } from '../ledger/ledger.ts';
import type { Filed } from '../messages/file.ts';
import type { Idempotency } from './idempotency.ts';
import type { PreparedSend } from './prepare.ts';

/** Hands filed messages to the worker, and notes them for limits and repeats, in one round trip. */
export async function enqueueSends(
  core: Core,
  ledger: Ledger<Statements>,
  sends: (PreparedSend & { idempotency: Idempotency | null })[],
  filed: Filed[],
): Promise<void> {
  const { tx, now } = ledger;
  const recipients = sends.flatMap(({ id: messageId, recipients: addresses }) =>
    addresses.map((address, position): Recipient => {
      return { messageId, address, position, status: 'QUEUED', reply: null, updatedAt: now };
    }),
  );
  const outbox = sends.map(({ id }): Outbox => {
    return { messageId: id, attempts: 0, accepted: false, dueAt: now, enqueuedAt: now };
  });
  const recent = filed.map(({ id, mailbox, threadId }): RecentSend => {
    const { id: mailboxId, accountId } = mailbox;
    return { messageId: id, accountId, mailboxId, threadId, sentAt: now };
  });
  const keys = sends.flatMap(({ id, mailbox: { accountId }, idempotency }): IdempotencyKey[] =>
    idempotency ? [{ ...idempotency, accountId, messageId: id, createdAt: now }] : [],
  );

  await tx.$executeRaw`
    WITH addressed AS (
      INSERT INTO recipients
      SELECT * FROM json_populate_recordset(null::recipients, ${JSON.stringify(recipients)}::json)
    ), queued AS (
      INSERT INTO outbox
      SELECT * FROM json_populate_recordset(null::outbox, ${JSON.stringify(outbox)}::json)
    ), counted AS (
      INSERT INTO recent_sends
      SELECT * FROM json_populate_recordset(null::recent_sends, ${JSON.stringify(recent)}::json)
    )
    INSERT INTO idempotency_keys
    SELECT * FROM json_populate_recordset(null::idempotency_keys, ${JSON.stringify(keys)}::json)
    -- The row of an expired key may not have been pruned yet.
    ON CONFLICT ("accountId", key) DO UPDATE
    SET "requestHash" = excluded."requestHash", "messageId" = excluded."messageId",
      "createdAt" = excluded."createdAt"`;

  const ids = sends.map(({ id }) => id);
  ledger.afterCommit(() => dispatchSends(core, ids));
}
