import { v7 as uuid } from 'uuid';
import type { Core } from '../core.ts';
import { hashId } from '../hash.ts';
import { type Ledger, withLedger } from '../ledger/ledger.ts';
import type { Mailbox } from '../mailboxes/open.ts';
import { fileMessages, type Filing, storageCost } from '../messages/file.ts';
import { planOf } from '../plans/plans.ts';
import { hasRoom, inboundUsage } from '../plans/usage.ts';
import type { ReadMail } from './read-mail.ts';

/** One SMTP transaction. */
export interface Arrival {
  mail: ReadMail;
  mailboxes: Mailbox[];
}

/** `messageIds` leaves out each mailbox that already had the mail. */
export type Receipt = { kind: 'stored'; messageIds: string[] } | { kind: 'full' };

/** Commits the messages, their threads, their usage and their events together. */
export function commitArrivals(core: Core, arrivals: Arrival[]): Promise<Receipt[]> {
  const accountIds = arrivals.flatMap(({ mailboxes }) =>
    mailboxes.map(({ accountId }) => accountId),
  );

  return withLedger(core, accountIds, async (ledger) => {
    const stored = await storedDigests(ledger, arrivals);
    const filings: Filing[] = [];
    const receipts = arrivals.map(({ mail, mailboxes }): Receipt => {
      const fresh = mailboxes.filter((mailbox) => !stored.has(digestOf(mail, mailbox) ?? ''));
      const cost = storageCost(mail.content);
      // After DATA there is one reply for all recipients. Refusing for one would hold up the others.
      const fits = fresh.some(({ accountId }) => hasRoom(core, ledger.account(accountId), cost));
      if (fresh.length > 0 && !fits) return { kind: 'full' };

      const admitted = fresh.map((mailbox) => admit(core, ledger, mail, mailbox));
      for (const { digest } of admitted) if (digest) stored.add(digest);
      filings.push(...admitted);
      return { kind: 'stored', messageIds: admitted.map(({ id }) => id) };
    });
    await fileMessages(ledger, filings);
    return receipts;
  });
}

function digestOf({ fingerprint }: ReadMail, mailbox: Mailbox): string | null {
  return fingerprint && hashId(mailbox.id, fingerprint);
}

async function storedDigests({ tx }: Ledger, arrivals: Arrival[]): Promise<Set<string>> {
  const digests = arrivals.flatMap(({ mail, mailboxes }) =>
    mailboxes.flatMap((mailbox) => digestOf(mail, mailbox) ?? []),
  );
  const rows = await tx.$queryRaw<
    { digest: string }[]
  >`SELECT digest FROM messages WHERE digest = ANY(${digests}::uuid[])`;
  return new Set(rows.map(({ digest }) => digest));
}

/** Counts the message against its account, and withholds it when the month's cap is used up. */
function admit(core: Core, ledger: Ledger, mail: ReadMail, mailbox: Mailbox): Filing {
  const account = ledger.account(mailbox.accountId);
  const withheld = ++account.inboundCount > (planOf(core, account).monthlyInbound ?? Infinity);
  if (withheld) account.withheldCount++;
  account.storageUsedBytes += BigInt(storageCost(mail.content));
  ledger.count(mailbox.id, 'received');

  const id = uuid();
  const detail = { usage: inboundUsage(core, account) };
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
    blocked: false,
    isForward: false,
    sandbox: false,
  };
}
