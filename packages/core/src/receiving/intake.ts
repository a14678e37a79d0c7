import type { Core } from '../core.ts';
import { loosenBlobs } from '../files/blobs.ts';
import { groupCommit } from '../ledger/group-commit.ts';
import type { Mailbox } from '../mailboxes/open.ts';
import { type Arrival, commitArrivals, type Receipt } from './commit.ts';
import { type IncomingMail, readMail } from './read-mail.ts';

export type { IncomingMail, Receipt };

/** Resolves once the mail is committed for every mailbox, or for none. */
export type Intake = (mail: IncomingMail, mailboxes: Mailbox[]) => Promise<Receipt>;

/** The one way in for mail, whether it came over SMTP or from another local mailbox. */
export function openIntake(core: Core): Intake {
  const commit = groupCommit((arrivals: Arrival[]) => commitArrivals(core, arrivals));

  return async (incoming, mailboxes) => {
    const mail = await readMail(core, incoming);
    const distinct = [...new Map(mailboxes.map((mailbox) => [mailbox.id, mailbox])).values()];
    const receipt = await commit(distinct[0]?.accountId ?? '', { mail, mailboxes: distinct });
    if (receipt.kind === 'full' || receipt.messageIds.length === 0)
      await loosenBlobs(core.db, mail.blobKeys);
    return receipt;
  };
}
