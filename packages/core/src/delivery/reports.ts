import { normalizeAddress, type ParsedMessage } from '@mailstead/mime/parse';
import { isDeadAddress, readDeliveryReport, type RecipientOutcome } from '@mailstead/mime/reports';
import type { Core } from '../core.ts';
import { recordReport } from './outcomes.ts';
import type { Outcome } from './progress.ts';
import { findReturnPath, type ReturnPath } from './return-path.ts';

const COMPLAINT = 'Reported as spam';

/**
 * Applies a DSN or an ARF report, and says whether `mail` was one that provably belongs to a
 * message of ours. The proof is the signed return path that it was sent to or that it quotes; a
 * Message-ID is none, since replies and archives show it to anyone.
 */
export async function applyReport(
  core: Core,
  mail: ParsedMessage,
  sentTo: ReturnPath | null,
): Promise<boolean> {
  const report = readDeliveryReport(mail);
  if (!report) return false;
  const proof =
    sentTo ?? (await findReturnPath(core, mail.reportParts.map(({ text }) => text).join('\n')));
  if (!proof) return false;

  const addresses = await recipientsOf(core, proof.messageId);
  const named = report.recipients.flatMap((entry) => {
    const address = [entry.originalAddress, entry.address]
      .map((given) => normalizeAddress(given ?? ''))
      .find((candidate) => candidate !== null && addresses.includes(candidate));
    return address ? [{ address, entry }] : [];
  });
  if (named.length === 0 && report.type !== 'feedback') return false;

  const outcomes =
    named.length > 0
      ? named.flatMap(({ address, entry }) => outcomeOf(address, entry) ?? [])
      : [hiddenComplaint(addresses)];
  if (outcomes.length > 0) await recordReport(core, { ...proof, outcomes });
  return true;
}

async function recipientsOf({ db }: Core, messageId: string): Promise<string[]> {
  const rows = await db.recipient.findMany({ where: { messageId }, select: { address: true } });
  return rows.map(({ address }) => address);
}

function outcomeOf(address: string, entry: RecipientOutcome): Outcome | null {
  const reply = entry.diagnostic ?? entry.status ?? entry.outcome;
  switch (entry.outcome) {
    case 'delayed':
      return null;
    case 'delivered':
      return { address, status: 'DELIVERED', reply };
    case 'failed':
      return { address, status: 'BOUNCED', reply, suppress: isDeadAddress(entry) };
    case 'complaint':
      return { address, status: 'COMPLAINED', reply: COMPLAINT, suppress: true };
  }
}

/** RFC 6590: mailbox providers often redact who complained. With one recipient it is no secret. */
function hiddenComplaint([first, ...others]: string[]): Outcome {
  const address = others.length === 0 ? (first ?? null) : null;
  return { address, status: 'COMPLAINED', reply: COMPLAINT, suppress: true };
}
