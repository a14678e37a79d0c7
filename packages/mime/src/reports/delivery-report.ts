import { parseMessageIds } from '../parse/index.ts';
import type { ParsedMessage } from '../parse/types.ts';
import { addressesIn, readBlocks, valueOf, type Field } from './fields.ts';
import { mayBeFromMailSystem } from './mail-system.ts';
import { readStatusFields } from './status-fields.ts';
import type { DeliveryReport, RecipientOutcome } from './types.ts';

const STATUS_PART = /^message\/(?:global-)?delivery-status$/;
const FEEDBACK_PART = /^message\/feedback-report$/;
const RETURNED_PART = /^(?:message|text)\/(?:rfc822|global)(?:-headers)?$/;

// RFC 5965 §7.3. `auth-failure` (RFC 6591) and `not-spam` (RFC 6430) are nobody's complaint.
const COMPLAINT = /^(?:abuse|fraud|virus|other|opt-out)\b/i;

/** Reads a delivery status notification (RFC 3464) or a complaint (RFC 5965). */
export function readDeliveryReport(message: ParsedMessage): DeliveryReport | null {
  const { reportParts } = message;
  const part = reportParts.find(
    ({ contentType }) => STATUS_PART.test(contentType) || FEEDBACK_PART.test(contentType),
  );
  // A person who passes a bounce on is not reporting one.
  if (!part || !mayBeFromMailSystem(message)) return null;

  const returned = reportParts
    .slice(reportParts.indexOf(part))
    .find(({ contentType }) => RETURNED_PART.test(contentType));
  const [original = []] = readBlocks(returned?.text ?? '');
  const originalMessageId = messageIdOf(original);

  if (STATUS_PART.test(part.contentType)) {
    return {
      type: 'delivery-status',
      originalMessageId: originalMessageId ?? message.inReplyTo,
      recipients: readStatusFields(part.text),
    };
  }
  const feedback = readBlocks(part.text).flat();
  if (!COMPLAINT.test(valueOf(feedback, 'feedback-type') ?? '')) return null;
  return { type: 'feedback', originalMessageId, recipients: complainants(feedback, original) };
}

function messageIdOf(headers: readonly Field[]): string | null {
  return parseMessageIds(valueOf(headers, 'message-id') ?? '')[0] ?? null;
}

function complainants(feedback: readonly Field[], original: readonly Field[]): RecipientOutcome[] {
  const addressesOf = (fields: readonly Field[], ...names: string[]): string[] =>
    fields.filter(({ name }) => names.includes(name)).flatMap(({ value }) => addressesIn(value));

  const named = addressesOf(feedback, 'original-rcpt-to', 'removal-recipient');
  // With several addressees there is no telling which of them complained.
  const addressees = addressesOf(original, 'to', 'cc');
  const addresses = named.length === 0 && new Set(addressees).size === 1 ? addressees : named;
  return [...new Set(addresses)].map((address) => ({
    address,
    originalAddress: null,
    outcome: 'complaint',
    status: null,
    diagnostic: null,
  }));
}
