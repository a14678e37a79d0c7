import { isSenderBlocked } from '../contact-rules/index.ts';
import type { Core } from '../core.ts';
import { applyReport } from '../delivery/reports.ts';
import type { ReturnPath } from '../delivery/return-path.ts';
import { loosenBlobs } from '../files/blobs.ts';
import { groupCommit } from '../ledger/group-commit.ts';
import type { Mailbox } from '../mailboxes/open.ts';
import { openBudget } from './budget.ts';
import { type Arrival, commitArrivals, type Destination, type Receipt } from './commit.ts';
import { withinStoreTimeout } from './limits.ts';
import { type IncomingMail, type ReadMail, readMail, spoolMail } from './read-mail.ts';

export type { IncomingMail, Receipt };

/**
 * Resolves once the mail is committed for every mailbox, or for none. `returnPaths` are the bounce
 * addresses that it was sent to.
 */
export type Intake = (
  mail: IncomingMail,
  mailboxes: Mailbox[],
  returnPaths?: ReturnPath[],
) => Promise<Receipt>;

/**
 * A message takes several times its size in memory from its parsing to its commit, so only this
 * many bytes of mail are at that stage at once. The others wait in the blob store.
 */
const WORKING_BYTES = 24 * 2 ** 20;
/** Attachments are streamed and bodies are cut, so past this size a message takes no more. */
const MAX_COST_BYTES = 16 * 2 ** 20;

/** The one way in for mail, whether it came over SMTP or from another local mailbox. */
export function openIntake(core: Core): Intake {
  const commit = groupCommit((arrivals: Arrival[]) => commitArrivals(core, arrivals));
  const budget = openBudget(WORKING_BYTES);

  async function store(
    mail: ReadMail,
    named: Mailbox[],
    returnPaths: ReturnPath[],
  ): Promise<Receipt> {
    // Feedback loops write to a fixed address, and quote the return path.
    if (named.length > 0) await applyReport(core, mail.parsed, null);
    const mailboxes = [...named];
    // Absence notices and free-text bounces come to the return path too, and are for the sender to read.
    for (const path of returnPaths)
      if (!(await applyReport(core, mail.parsed, path))) mailboxes.push(path.mailbox);

    const destinations = await destinationsOf(core, mail, mailboxes);
    const [first] = mailboxes;
    const receipt: Receipt = first
      ? await commit(first.accountId, { mail, destinations })
      : { kind: 'stored', messageIds: [] };
    if (receipt.kind === 'full' || receipt.messageIds.length === 0)
      await loosenBlobs(core.db, mail.blobKeys);
    return receipt;
  }

  return async (incoming, mailboxes, returnPaths = []) => {
    const spooled = await spoolMail(core, incoming);
    const { rawBlobKey, sizeBytes } = spooled.raw;
    const storeRead = (mail: ReadMail): Promise<Receipt> => store(mail, mailboxes, returnPaths);
    // Mail that is small enough for its row never waits its turn.
    if (!rawBlobKey) return withinStoreTimeout(core, storeRead(await readMail(core, spooled)));
    // A long body is slow to commit, and giving up on it would not free its memory.
    return budget(Math.min(sizeBytes, MAX_COST_BYTES), () =>
      readMail(core, spooled).then(storeRead),
    );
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
