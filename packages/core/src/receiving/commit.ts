import type { Statements } from '@mailstead/db';
import { v7 as uuid } from 'uuid';
import type { Core } from '../core.ts';
import { hashId } from '../hash.ts';
import { type Ledger, withDirectLedger } from '../ledger/ledger.ts';
import type { Mailbox } from '../mailboxes/open.ts';
import { fileMessages, type Filing, storageCost } from '../messages/file.ts';
import { planOf } from '../plans/plans.ts';
import { hasRoom, inboundUsage } from '../plans/usage.ts';
import type { ReadMail } from './read-mail.ts';

export interface Destination {
  mailbox: Mailbox;
  /** A contact rule of the mailbox blocks the sender. */
  blocked: boolean;
}

/** One SMTP transaction. */
export interface Arrival {
  mail: ReadMail;
  destinations: Destination[];
}

/** `messageIds` leaves out each mailbox that already had the mail. */
export type Receipt = { kind: 'stored'; messageIds: string[] } | { kind: 'full' };

/** Commits the messages, their threads, their usage and their events together. */
export function commitArrivals(core: Core, arrivals: Arrival[]): Promise<Receipt[]> {
  const accountIds = arrivals.flatMap(({ destinations }) =>
    destinations.map(({ mailbox }) => mailbox.accountId),
  );

  return withDirectLedger(core, accountIds, async (ledger) => {
    const stored = await storedDigests(ledger, arrivals);
    const filings: Filing[] = [];
    const receipts = arrivals.map(({ mail, destinations }): Receipt => {
      const fresh = destinations.filter(
        ({ mailbox }) => !stored.has(digestOf(mail, mailbox) ?? ''),
      );
      const cost = storageCost(mail.content);
      // After DATA there is one reply for all recipients. Refusing for one would hold up the others.
      const fits = fresh.some(({ mailbox }) =>
        hasRoom(core, ledger.account(mailbox.accountId), cost),
      );
      if (fresh.length > 0 && !fits) return { kind: 'full' };

      const admitted = fresh.map((destination) => admit(core, ledger, mail, destination));
      for (const { digest } of admitted) if (digest) stored.add(digest);
      filings.push(...admitted);
      return { kind: 'stored', messageIds: admitted.map(({ id }) => id) };
    });
    await fileMessages(ledger, filings);
    ledger.afterCommit(() => filings.forEach((filing) => logFiling(core, filing)));
    return receipts;
  });
}

function logFiling({ log }: Core, { id, mailbox, content, withheld, blocked }: Filing): void {
  const { sizeBytes } = content;
  log.info({ messageId: id, mailboxId: mailbox.id, sizeBytes, withheld, blocked }, 'received mail');
}

function digestOf({ fingerprint }: ReadMail, mailbox: Mailbox): string | null {
  return fingerprint && hashId(mailbox.id, fingerprint);
}

async function storedDigests(
  { tx }: Ledger<Statements>,
  arrivals: Arrival[],
): Promise<Set<string>> {
  const digests = arrivals.flatMap(({ mail, destinations }) =>
    destinations.flatMap(({ mailbox }) => digestOf(mail, mailbox) ?? []),
  );
  if (digests.length === 0) return new Set();
  const rows = await tx.$queryRaw<
    { digest: string }[]
  >`SELECT digest FROM messages WHERE digest = ANY(${digests}::uuid[])`;
  return new Set(rows.map(({ digest }) => digest));
}

/** Counts the message against its account, and withholds it when the month's cap is used up. */
function admit(
  core: Core,
  ledger: Ledger<Statements>,
  mail: ReadMail,
  { mailbox, blocked }: Destination,
): Filing {
  const account = ledger.account(mailbox.accountId);
  const withheld = ++account.inboundCount > (planOf(core, account).monthlyInbound ?? Infinity);
  if (withheld) account.withheldCount++;
  account.storageUsedBytes += BigInt(storageCost(mail.content));
  ledger.count(mailbox.id, 'received');

  const id = uuid();
  const detail = { usage: inboundUsage(core, account) };
  if (!blocked)
    ledger.record(account.id, {
      type: 'message.received',
      mailboxId: mailbox.id,
      messageId: id,
      detail,
    });
  return {
    id,
    mailbox,
    content: mail.content,
    direction: 'INBOUND',
    digest: digestOf(mail, mailbox),
    withheld,
    blocked,
    isForward: false,
    sandbox: false,
  };
}
