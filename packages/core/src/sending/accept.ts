import { pause } from '@mailstead/runtime';
import { v7 as uuid } from 'uuid';
import { requireVerified } from '../caller.ts';
import type { Core } from '../core.ts';
import { invalid } from '../errors.ts';
import { type Ledger, withLedger } from '../ledger/ledger.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import { fileMessages, type MessageContent, storageCost } from '../messages/file.ts';
import type { Message } from '../messages/message.ts';
import { getMessage } from '../messages/read.ts';
import { requireRoom } from '../plans/usage.ts';
import type { Draft } from './draft.ts';
import { resultTopic } from '../delivery/outcomes.ts';
import { prepareSend } from './prepare.ts';

/** Commits the message as QUEUED, then waits a little for the worker, so that callers normally see SENT. */
export async function sendMessage(
  core: Core,
  mailbox: OpenMailbox,
  draft: Draft,
): Promise<Message> {
  requireVerified(mailbox.caller.account);
  if (mailbox.status !== 'ACTIVE')
    throw invalid(`This mailbox is ${mailbox.status}, so it cannot send`);
  const id = uuid();
  const content = await prepareSend(core, mailbox, draft, id);

  const result = new AbortController();
  const stopListening = core.bus.news.listen(
    resultTopic(id),
    (news) => news !== null && result.abort(),
  );
  try {
    await withLedger(core, [mailbox.accountId], (ledger) =>
      enqueue(core, ledger, mailbox, id, content),
    );
    await pause(core.settings.sending.firstResultWaitMs, result.signal);
  } finally {
    stopListening();
  }
  return getMessage(core, mailbox, id);
}

async function enqueue(
  core: Core,
  ledger: Ledger,
  mailbox: OpenMailbox,
  id: string,
  content: MessageContent,
): Promise<void> {
  const { tx, now } = ledger;
  const account = ledger.account(mailbox.accountId);
  requireRoom(core, account, storageCost(content));
  account.storageUsedBytes += BigInt(storageCost(content));
  ledger.count(mailbox.id, 'sent');

  const sandbox = core.settings.delivery.outbound.kind === 'sandbox';
  await fileMessages(ledger, [
    {
      id,
      mailbox,
      content,
      direction: 'OUTBOUND',
      digest: null,
      withheld: false,
      blocked: false,
      isForward: false,
      sandbox,
    },
  ]);
  const addresses = new Set([
    ...content.toAddresses,
    ...content.ccAddresses,
    ...content.bccAddresses,
  ]);
  await tx.recipient.createMany({
    data: [...addresses].map((address, position) => ({ messageId: id, address, position })),
  });
  await tx.outbox.createMany({ data: { messageId: id, dueAt: now, enqueuedAt: now } });
  ledger.afterCommit(() => void core.bus.queues.add('send', [{ id, attempts: 0 }]));
}
