import type { Statements } from '@mailstead/db';
import type { Core } from '../core.ts';
import { type Ledger, withDirectLedger } from '../ledger/ledger.ts';
import { groupCommit } from '../ledger/group-commit.ts';
import type { Mailbox } from '../mailboxes/open.ts';
import { suppress } from '../suppressions/index.ts';
import { advance, type Outcome, type Step } from './progress.ts';
import { isPending, loadProgress, type ProgressRow, saveProgress } from './progress-rows.ts';

const MAX_REPLY_LENGTH = 1000;

/** What an attempt or a report has shown about one message. */
export interface Findings {
  messageId: string;
  mailbox: Pick<Mailbox, 'id' | 'accountId'>;
  outcomes: Outcome[];
  /** The id that the relay gave the message. */
  externalId?: string;
  /** Set on the last findings of an attempt. */
  retry?: ProgressRow['retry'];
}

/** The topic on which the end of each attempt at a message is announced. */
export function resultTopic(messageId: string): string {
  return `send:${messageId}`;
}

/** Records findings, letting those that come together share a commit. */
export function openRecorder(core: Core): (findings: Findings) => Promise<void> {
  const commit = groupCommit(async (group: Findings[]) => {
    await commitFindings(core, group);
    return group.map(() => undefined);
  });
  return (findings) => commit(findings.mailbox.accountId, findings);
}

/** Records what a bounce, a complaint or a provider says of a message that has left. */
export function recordReport(core: Core, report: Findings): Promise<void> {
  // A report can overtake our own record of the 250, and is proof of that too.
  const implied = report.outcomes.flatMap(({ address, reply }): Outcome[] =>
    address === null ? [] : [{ address, reply, status: 'SENT' }],
  );
  return commitFindings(core, [{ ...report, outcomes: [...implied, ...report.outcomes] }]);
}

function commitFindings(core: Core, group: Findings[]): Promise<void> {
  const accountIds = group.map(({ mailbox }) => mailbox.accountId);
  const messageIds = group.map(({ messageId }) => messageId);

  return withDirectLedger(core, accountIds, async (ledger) => {
    const rows = await loadProgress(ledger.tx, messageIds);
    for (const findings of group) {
      const row = rows.get(findings.messageId);
      if (!row) continue;
      const step = advance(row, findings.outcomes.map(storable));
      Object.assign(row, step.progress, { retry: findings.retry ?? row.retry });
      row.externalMessageId ??= findings.externalId ?? null;
      await enter(ledger, findings, step);
      ledger.afterCommit(() => logStep(core, row.id, step));
    }
    await saveProgress(ledger.tx, [...rows.values()]);
    ledger.afterCommit(() => rows.forEach((row) => announce(core, row)));
  });
}

/** A remote server may say anything, and PostgreSQL stores neither NUL nor half a surrogate pair. */
function storable(outcome: Outcome): Outcome {
  const reply = outcome.reply.slice(0, MAX_REPLY_LENGTH).replace(/[\p{Cc}\p{Cs}]+/gu, ' ');
  return { ...outcome, reply };
}

/** Enters a step's events, bounce counts and suppressions. */
async function enter(
  ledger: Ledger<Statements>,
  { messageId, mailbox }: Findings,
  { events, applied }: Step,
): Promise<void> {
  for (const { type, recipients } of events) {
    const detail = { recipients };
    ledger.record(mailbox.accountId, { type, mailboxId: mailbox.id, messageId, detail });
  }
  for (const outcome of applied) {
    if (outcome.status === 'BOUNCED') ledger.count(mailbox.id, 'bounced');
    if (!outcome.suppress || outcome.address === null) continue;
    const reason = outcome.status === 'COMPLAINED' ? 'COMPLAINT' : 'BOUNCE';
    await suppress(ledger.tx, mailbox.accountId, outcome.address, reason);
  }
}

function logStep({ log }: Core, messageId: string, { progress, applied }: Step): void {
  if (applied.length === 0) return;
  log.info({ messageId, status: progress.status, outcomes: applied }, 'delivery outcome');
}

function announce({ bus }: Core, row: ProgressRow): void {
  if (!row.retry) return;
  const { attempts, delayMs } = row.retry;
  bus.news.publish(resultTopic(row.id), attempts);
  if (isPending(row)) void bus.queues.add('send', [{ id: row.id, attempts }], delayMs);
}
