import type { Outcome } from '@mailstead/core/delivery';
import type { Intake, RecipientVerdict } from '@mailstead/core/receiving';
import type { Transport } from './transport.ts';

interface LocalRecipient {
  address: string;
  verdict: RecipientVerdict;
}

/** Stores mail for this server's own mailboxes, which take the same bytes only once. */
export function localTransport(intake: Intake, recipients: LocalRecipient[]): Transport {
  return async (parcel) => {
    const mailboxes = recipients.flatMap(({ verdict }) =>
      verdict.kind === 'accepted' ? [verdict.mailbox] : [],
    );
    const receipt =
      mailboxes.length > 0
        ? await intake(
            { content: [await parcel.mime()], trace: '', sender: parcel.from },
            mailboxes,
          )
        : null;
    const outcomes = recipients.map(({ address, verdict }) => ({
      address,
      ...outcomeOf(verdict.kind === 'accepted' && receipt?.kind === 'full' ? 'full' : verdict.kind),
    }));
    return { outcomes };
  };
}

function outcomeOf(verdict: RecipientVerdict['kind']): Omit<Outcome, 'address'> {
  switch (verdict) {
    case 'accepted':
      return { status: 'DELIVERED', reply: '250 2.0.0 Delivered to a local mailbox' };
    case 'full':
      return { status: 'QUEUED', reply: '452 4.2.2 The mailbox is full' };
    case 'paused':
      return { status: 'QUEUED', reply: '450 4.2.1 The mailbox is not taking mail now' };
    case 'unknown':
    case 'foreign':
      return { status: 'BOUNCED', reply: '550 5.1.1 No such mailbox', suppress: true };
  }
}
