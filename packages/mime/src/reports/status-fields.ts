import { readBlocks, valueOf, type Field } from './fields.ts';
import { enhancedCodeIn } from './smtp-status.ts';
import type { RecipientOutcome } from './types.ts';

// RFC 3464 §2.3.3. `relayed` is absent: it says only that no further news will come.
const OUTCOMES = new Map<string, RecipientOutcome['outcome']>([
  ['failed', 'failed'],
  ['failure', 'failed'],
  ['expired', 'failed'],
  ['delayed', 'delayed'],
  ['delivered', 'delivered'],
  ['expanded', 'delivered'],
]);
const RECIPIENT_FIELDS = new Set([
  'original-recipient',
  'final-recipient',
  'action',
  'status',
  'diagnostic-code',
]);

/** The per-recipient fields of a delivery status notification (RFC 3464 §2.3). */
export function readStatusFields(text: string): RecipientOutcome[] {
  return readBlocks(text)
    .flatMap(splitRecipients)
    .flatMap((fields) => readRecipient(fields) ?? []);
}

/** Some servers leave out the blank line between recipients, so a repeated field starts the next. */
function splitRecipients(block: readonly Field[]): Field[][] {
  const groups: Field[][] = [];
  for (const field of block.filter(({ name }) => RECIPIENT_FIELDS.has(name))) {
    const group = groups.at(-1);
    if (group?.every(({ name }) => name !== field.name)) group.push(field);
    else groups.push([field]);
  }
  return groups;
}

function readRecipient(fields: readonly Field[]): RecipientOutcome | null {
  const originalAddress = addressOf(valueOf(fields, 'original-recipient'));
  const address = addressOf(valueOf(fields, 'final-recipient')) ?? originalAddress;
  const diagnostic = withoutType(valueOf(fields, 'diagnostic-code') ?? '') || null;
  const status = enhancedCodeIn(`${valueOf(fields, 'status') ?? ''} ${diagnostic ?? ''}`);
  const action = /^[a-z]+/.exec(valueOf(fields, 'action')?.toLowerCase() ?? '')?.[0];
  const outcome = action ? OUTCOMES.get(action) : outcomeOfStatus(status);
  return address && outcome ? { address, originalAddress, outcome, status, diagnostic } : null;
}

function outcomeOfStatus(status: string | null): RecipientOutcome['outcome'] | null {
  if (status?.startsWith('5')) return 'failed';
  return status?.startsWith('4') ? 'delayed' : null;
}

function withoutType(value: string): string {
  return value.replace(/^[\w-]{1,40} ?;\s*/, '');
}

function addressOf(value: string | null): string | null {
  const text = withoutType(value ?? '');
  const address = /<([^<>]*)>/.exec(text)?.[1] ?? text.replace(/ \([^()]*\)$/, '');
  return decodeUnicode(address).trim().toLowerCase() || null;
}

/** RFC 6533 §3: a 7-bit report spells other characters as `\x{HEX}`. */
function decodeUnicode(address: string): string {
  return address.replace(/\\x\{([\da-f]{2,5})\}/gi, (escape, hex: string) => {
    const character = String.fromCodePoint(parseInt(hex, 16));
    return /\p{C}/u.test(character) ? escape : character;
  });
}
