import { isSenderBlocked } from '../contact-rules/index.ts';
import type { Core } from '../core.ts';
import { loosenBlobs } from '../files/blobs.ts';
import { groupCommit } from '../ledger/group-commit.ts';
import type { Mailbox } from '../mailboxes/open.ts';
import { type Arrival, commitArrivals, type Destination, type Receipt } from './commit.ts';
import { withinStoreTimeout } from './limits.ts';
import { type IncomingMail, type ReadMail, readMail, spoolMail } from './read-mail.ts';

export type { IncomingMail, Receipt };

/** Resolves once the mail is committed for every mailbox, or for none. */
export type Intake = (mail: IncomingMail, mailboxes: Mailbox[]) => Promise<Receipt>;

/** The one way in for mail, whether it came over SMTP or from another local mailbox. */
export function openIntake(core: Core): Intake {
  const commit = groupCommit((arrivals: Arrival[]) => commitArrivals(core, arrivals));

  async function store(mail: ReadMail, mailboxes: Mailbox[]): Promise<Receipt> {
    const destinations = await destinationsOf(core, mail, mailboxes);
    const receipt = await commit(mailboxes[0]?.accountId ?? '', { mail, destinations });
    if (receipt.kind === 'full' || receipt.messageIds.length === 0)
      await loosenBlobs(core.db, mail.blobKeys);
    return receipt;
  }

  return async (incoming, mailboxes) => {
    const mail = await readMail(core, await spoolMail(core, incoming));
    return withinStoreTimeout(core, store(mail, mailboxes));
  };
}

function destinationsOf(
  core: Core,
  { content }: ReadMail,
  mailboxes: Mailbox[],
): Promise<Destination[]> {
  const sender = { from: content.fromAddress, authentication: content.authentication };
  const distinct = new Map(mailboxes.map((mailbox) => [mailbox.id, mailbox]));
  return Promise.all(
    [...distinct.values()].map(async (mailbox) => ({
      mailbox,
      blocked: await isSenderBlocked(core, mailbox, sender),
    })),
  );
}
