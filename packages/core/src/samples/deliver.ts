import { composeMessage } from '@mailstead/mime/compose';
import type { Core } from '../core.ts';
import { RefusedError } from '../errors.ts';
import type { OpenMailbox } from '../mailboxes/open.ts';
import { planOf } from '../plans/plans.ts';
import { openIntake } from '../receiving/intake.ts';
import { sampleFor } from './sample.ts';

/** Takes a sample in as if it had come over SMTP, and returns the message's id. */
export async function deliverSample(core: Core, mailbox: OpenMailbox): Promise<string> {
  if (mailbox.status !== 'ACTIVE') {
    throw new RefusedError(
      { kind: 'conflict' },
      `The mailbox is ${mailbox.status.toLowerCase()}, so it takes no mail`,
    );
  }
  const sample = sampleFor(mailbox.address);
  const mail = { content: [await composeMessage(sample)], trace: '', sender: sample.from };
  const receipt = await openIntake(core)(mail, [mailbox]);
  const [id] = receipt.kind === 'stored' ? receipt.messageIds : [];
  if (id) return id;
  throw new RefusedError(
    { kind: 'storage-full', limitBytes: planOf(core, mailbox.caller.account).storageBytes ?? 0 },
    "The account's storage is full: delete some mail",
  );
}
