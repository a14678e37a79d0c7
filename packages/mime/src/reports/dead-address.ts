import { enhancedCodeIn, failureClassIn } from './smtp-status.ts';
import type { RecipientOutcome } from './types.ts';

const MAX_DIAGNOSTIC_LENGTH = 2000;

// RFC 3463 §3.2: no such mailbox, no such system, moved away. RFC 7505 §4.1: null MX.
const DEAD_CODES = new Set(['5.1.1', '5.1.2', '5.1.6', '5.1.10']);
// The sender's address, a full mailbox, a message too large.
const LIVE_CODES = new Set(['5.1.7', '5.1.8', '5.2.2', '5.2.3', '5.3.4']);

const OTHER_CAUSE = new RegExp(
  'quota|\\bfull\\b|storage|spam|block|black ?list|banned|reputation|policy|preferences|denied|' +
    '\\b(?:sender|mail from|from address|helo|ehlo|client host|reverse|spf|dkim|dmarc)\\b|' +
    "authenticat|temporar|try again later|(?:couldn't|cannot|can't) (?:create|open|write)",
  'i',
);
const SUBJECT = '(?:user|recipient|mailbox|address|account|domain|alias)';
const DEAD_WORDING = new RegExp(
  `(?:unknown|no such|invalid|non-?existent|not a valid) (?:local |e-?mail )?${SUBJECT}|` +
    `${SUBJECT}.{0,40}(?:unknown|not found|(?:not|n't) exist|no longer (?:exists|on server))|` +
    "no mailbox|doesn't have an? .{0,60}account|unroute?able address|host (?:unknown|not found)",
  'i',
);

/**
 * Whether a failure says that the address itself does not exist. A wrong yes stops all mail to
 * a living address, so anything temporary, mixed or unclear is a no.
 */
export function isDeadAddress({
  status,
  diagnostic,
}: Pick<RecipientOutcome, 'status' | 'diagnostic'>): boolean {
  // An address or a help link may hold any word: full.name@example.com, /spam-policy.
  const reply = (diagnostic ?? '')
    .slice(0, MAX_DIAGNOSTIC_LENGTH)
    .split(/\s+/)
    .filter((word) => !/@|:\/\//.test(word))
    .join(' ');
  if ([status ?? '', reply].some((text) => failureClassIn(text) === 'temporary')) return false;

  const codes = [status ?? '', enhancedCodeIn(reply) ?? ''];
  if (OTHER_CAUSE.test(reply) || codes.some((code) => LIVE_CODES.has(code))) return false;
  return DEAD_WORDING.test(reply) || codes.some((code) => DEAD_CODES.has(code));
}
