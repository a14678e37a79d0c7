import type { ParsedMessage } from '../parse/types.ts';
import { addressesIn } from './fields.ts';
import { isFromDaemon } from './mail-system.ts';
import { failureClassIn } from './smtp-status.ts';
import type { Report } from './types.ts';

const MAX_NOTICE_LENGTH = 32 * 1024;

const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'), 'im');

const BOUNCE_SUBJECT = anyOf(
  'undeliver|returned mail|failure notice|non-?delivery|not (?:be )?delivered|delayed mail',
  'deliver.{0,30}(?:fail|error|problem|delay)|error sending|mail system error|warning: message',
  'unzustellbar|nicht zustellbar|non remis|no se puede entregar|non recapitabile|onbestelbaar',
  'não entregue|не доставлено|配信不能|送信エラー|退信',
);
const FAILURE_WORDING = anyOf(
  "(?:could ?n[o']t|cannot|can't|not|unable to|n't able to) (?:be )?(?:deliver|reach)",
  'did not reach|undeliverable|deliver\\w{0,3}.{0,60}(?:fail|error|problem|delayed)',
  '(?:error|trouble).{0,40}deliver|fatal errors|unknown user|user unknown|no such user',
  'recipients? (?:was |were )?rejected|invalid (?:user|recipient)|account is disabled',
);
const DELAY_WORDING = anyOf(
  'warning (?:message )?only|only a (?:temporary|warning)|will (?:be retried|retry|keep trying)',
  '(?:is|been) delayed|not yet been delivered|still being retried|temporary (?:error|failure)',
);
const GAVE_UP_WORDING = anyOf(
  'queue too long|failing for a long time|retry time(?:out)? (?:exceeded|not reached)',
  'message expired|timed out',
);
const RETURNED_COPY = anyOf(
  '^[ \\t]{0,8}(?:received|return-path|dkim-signature):',
  '^.{0,30}(?:copy of (?:the|your)|(?:original|unsent) (?:message|mail) (?:follows|info|headers))',
  '^[ \\t]{0,8}-{2,20} ?(?:original|returned) message|^message headers follow',
);
// Lines that name the sender, echo the original's headers or say where to get help.
const OTHER_ADDRESS_LINE =
  /^\W{0,8}(?:(?:mail )?from\b|(?:to|cc|sender|reply-to|subject|message-id):)|\bcontact\b/i;
const LISTED_ADDRESS = /^[\s>*"<-]{0,16}(?:[45]\d\d <?)?[^\s@]{1,128}@/;

/** Reads a bounce that has no machine-readable part, from a sender that may be a mail system. */
export function readFreeTextBounce(message: ParsedMessage): Report | null {
  const text = message.text.slice(0, MAX_NOTICE_LENGTH);
  const notice = text.slice(0, RETURNED_COPY.exec(text)?.index);
  const declared = addressesIn(
    message.headers['x-failed-recipients']?.slice(0, MAX_NOTICE_LENGTH) ?? '',
  );
  const recipients = declared.length > 0 ? declared : failedAddresses(notice, message);
  const failureClass = failureClassIn(notice);

  const signs = [
    isFromDaemon(message),
    declared.length > 0,
    BOUNCE_SUBJECT.test(message.subject) && !/^(?:re|fwd?):/i.test(message.subject),
    recipients.length > 0 && FAILURE_WORDING.test(notice),
    recipients.length > 0 && failureClass !== null,
  ];
  if (signs.filter(Boolean).length < 2) return null;

  const soft =
    DELAY_WORDING.test(notice) ||
    (failureClass ? failureClass === 'temporary' : GAVE_UP_WORDING.test(notice));
  return { kind: soft ? 'soft-bounce' : 'hard-bounce', recipients };
}

/** Most servers list each failed address at the start of a line; the rest name it in a sentence. */
function failedAddresses(notice: string, { from, to }: ParsedMessage): string[] {
  const correspondents = new Set([from, ...to].map((address) => address.toLowerCase()));
  const firstOther = (line: string): string[] =>
    addressesIn(line)
      .filter((address) => !correspondents.has(address))
      .slice(0, 1);

  const lines = notice
    .split('\n')
    .filter((line) => line.includes('@') && !OTHER_ADDRESS_LINE.test(line));
  const listed = lines.filter((line) => LISTED_ADDRESS.test(line));
  const guesses = [
    listed.flatMap(firstOther),
    lines.flatMap(firstOther),
    // Mail to oneself can bounce too.
    listed.flatMap(addressesIn),
  ];
  return guesses.find((addresses) => addresses.length > 0) ?? [];
}
