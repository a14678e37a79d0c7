import type { Account, Statements } from '@mailstead/db';
import { summariseThreads } from '../threads/summary.ts';

/** Makes every withheld message of a locked account visible, in place. */
export async function releaseWithheld(tx: Statements, account: Account): Promise<void> {
  if (account.withheldCount === 0) return;
  const threads = await tx.$queryRaw<{ threadId: string }[]>`
    WITH released AS (
      UPDATE messages SET withheld = false
      WHERE withheld AND "mailboxId" IN (SELECT id FROM mailboxes WHERE "accountId" = ${account.id}::uuid)
      RETURNING "threadId"
    )
    SELECT DISTINCT "threadId" FROM released`;
  await summariseThreads(
    tx,
    threads.map(({ threadId }) => threadId),
  );
  account.withheldCount = 0;
}
