import type { EventType } from '@mailstead/events';
import type { Core } from '../core.ts';
import { withLedger } from '../ledger/ledger.ts';
import type { Shipment } from './outbox.ts';

/** What an attempt learned about one address. QUEUED means that it is to be tried again. */
export interface Outcome {
  address: string;
  status: 'QUEUED' | 'SENT' | 'DELIVERED' | 'BOUNCED';
  reply: string;
}

/** The topic on which a send's first result is announced. */
export function resultTopic(messageId: string): string {
  return `send:${messageId}`;
}

export async function recordOutcomes(
  core: Core,
  { messageId, mailbox }: Shipment,
  outcomes: Outcome[],
): Promise<void> {
  await withLedger(core, [mailbox.accountId], async (ledger) => {
    const { tx } = ledger;
    const before = await tx.recipient.findMany({ where: { messageId } });
    if (before.length === 0) return;
    for (const { address, ...data } of outcomes) {
      await tx.recipient.updateMany({ where: { messageId, address, status: 'QUEUED' }, data });
    }
    const after = before.map(
      (row) => outcomes.find(({ address }) => address === row.address)?.status ?? row.status,
    );

    const record = (type: EventType, recipients?: string[]): void =>
      ledger.record(mailbox.accountId, {
        type,
        mailboxId: mailbox.id,
        messageId,
        detail: { recipients },
      });
    const isAccepted = (status: string): boolean => status === 'SENT' || status === 'DELIVERED';
    if (after.some(isAccepted) && !before.some(({ status }) => isAccepted(status)))
      record('message.sent');
    for (const [status, type] of [
      ['DELIVERED', 'message.delivered'],
      ['BOUNCED', 'message.bounced'],
    ] as const) {
      const recipients = outcomes
        .filter((outcome) => outcome.status === status)
        .map(({ address }) => address);
      if (recipients.length > 0) record(type, recipients);
    }

    const status = after.includes('BOUNCED')
      ? 'BOUNCED'
      : after.every((one) => one === 'DELIVERED')
        ? 'DELIVERED'
        : after.some(isAccepted)
          ? 'SENT'
          : 'QUEUED';
    await tx.message.updateMany({ where: { id: messageId }, data: { status } });
    if (!after.includes('QUEUED')) await tx.outbox.deleteMany({ where: { messageId } });
    ledger.afterCommit(() => core.bus.news.publish(resultTopic(messageId), 1));
  });
}
