import type { Account, Mailbox, Statements } from '@mailstead/db';
import { requireActive } from '../caller.ts';
import type { Core } from '../core.ts';
import { invalid, notFound, RefusedError } from '../errors.ts';
import { type Ledger, withDirectLedger } from '../ledger/ledger.ts';
import { fileMessages, storageCost } from '../messages/file.ts';
import { requireRoom } from '../plans/usage.ts';
import { readSuppressions, type RequireUnsuppressed } from '../suppressions/suppressions.ts';
import { enqueueSends } from './enqueue.ts';
import { firstSend, type Idempotency, readUsedKeys, type UsedKeys } from './idempotency.ts';
import { readAllowance, type SpendSend } from './limits.ts';
import { refuseLoops } from './loops.ts';
import type { PreparedSend } from './prepare.ts';
import { readUnsent, unknownUpload } from './uploads.ts';

export interface Submission extends PreparedSend {
  idempotency: Idempotency | null;
}

export type Verdict =
  | { kind: 'queued'; send: Submission }
  | { kind: 'repeat'; firstId: string }
  | { kind: 'refused'; error: RefusedError };

/** What the rules need to know of an account, read once under its lock and kept up in memory. */
interface Standing {
  account: Account;
  mailboxes: Pick<Mailbox, 'id' | 'status'>[];
  usedKeys: UsedKeys;
  unsent: Map<string, boolean>;
  /** The uploads that this group's messages take over. */
  linkedIds: string[];
  requireUnsuppressed: RequireUnsuppressed;
  spendSend: SpendSend;
}

export function requireSending({ status }: Pick<Mailbox, 'status'>): void {
  if (status !== 'ACTIVE') throw invalid(`This mailbox is ${status}; only an ACTIVE one can send`);
}

/** Judges one account's sends in order, and commits those that pass. A refused one costs nothing. */
export function commitSends(core: Core, submissions: Submission[]): Promise<Verdict[]> {
  const accountId = submissions[0]?.mailbox.accountId ?? '';
  return withDirectLedger(core, [accountId], async (ledger) => {
    const standing = await readStanding(core, ledger, ledger.account(accountId), submissions);
    const verdicts = submissions.map((submission): Verdict => {
      try {
        return admit(core, standing, submission);
      } catch (error) {
        if (error instanceof RefusedError) return { kind: 'refused', error };
        throw error;
      }
    });
    const sends = verdicts.flatMap((verdict) => (verdict.kind === 'queued' ? verdict.send : []));
    if (sends.length === 0) return verdicts;

    // Each comes back at once, under the same id, as an attachment of its message.
    if (standing.linkedIds.length > 0)
      await ledger.tx
        .$executeRaw`DELETE FROM attachments WHERE id = ANY(${standing.linkedIds}::uuid[])`;
    for (const { mailbox } of sends) ledger.count(mailbox.id, 'sent');
    const filed = await fileMessages(ledger, sends);
    await enqueueSends(core, ledger, sends, filed);
    await refuseLoops(core, ledger, filed);
    return verdicts;
  });
}

async function readStanding(
  core: Core,
  ledger: Ledger<Statements>,
  account: Account,
  submissions: Submission[],
): Promise<Standing> {
  const { tx } = ledger;
  const mailboxIds = [...new Set(submissions.map(({ mailbox }) => mailbox.id))];
  const requests = submissions.flatMap(({ idempotency }) => idempotency ?? []);
  const sourceIds = submissions.flatMap((send) => send.sourceIds.flatMap((id) => id ?? []));
  const addresses = submissions.flatMap(({ recipients }) => recipients);
  const [mailboxes, usedKeys, unsent, requireUnsuppressed, spendSend] = await Promise.all([
    tx.$queryRaw<Standing['mailboxes']>`
      SELECT id, status FROM mailboxes WHERE id = ANY(${mailboxIds}::uuid[])`,
    readUsedKeys(core, tx, account.id, requests),
    readUnsent(tx, sourceIds),
    readSuppressions(tx, account.id, addresses),
    readAllowance(core, ledger, account, mailboxIds),
  ]);
  return { account, mailboxes, usedKeys, unsent, linkedIds: [], requireUnsuppressed, spendSend };
}

function admit(core: Core, standing: Standing, send: Submission): Verdict {
  const { account, usedKeys, unsent } = standing;
  const { id, idempotency, content, sourceIds } = send;
  const firstId = idempotency && firstSend(usedKeys, idempotency);
  if (firstId) return { kind: 'repeat', firstId };

  const mailbox = standing.mailboxes.find((candidate) => candidate.id === send.mailbox.id);
  if (!mailbox) throw notFound('mailbox');
  requireActive(account);
  requireSending(mailbox);
  standing.requireUnsuppressed(send.recipients);

  // An upload is linked by its first send, and is paid for already. A later send gets a copy.
  let cost = storageCost(content);
  const linkedIds: string[] = [];
  const attachments = content.attachments.map((attachment, index) => {
    const sourceId = sourceIds[index];
    if (sourceId && !unsent.has(sourceId)) throw unknownUpload(sourceId);
    if (!sourceId || !unsent.get(sourceId)) return attachment;
    cost -= attachment.sizeBytes;
    linkedIds.push(sourceId);
    return { ...attachment, id: sourceId };
  });
  requireRoom(core, account, cost);

  // The last rule that can refuse, so that nothing above has to be undone.
  standing.spendSend(mailbox.id);
  account.storageUsedBytes += BigInt(cost);
  for (const linkedId of linkedIds) unsent.set(linkedId, false);
  standing.linkedIds.push(...linkedIds);
  if (idempotency) usedKeys.set(idempotency.key, { ...idempotency, messageId: id });
  return { kind: 'queued', send: { ...send, content: { ...content, attachments } } };
}
