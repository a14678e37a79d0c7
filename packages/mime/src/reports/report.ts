import type { ParsedMessage } from '../parse/types.ts';
import { isAutoReply } from './auto-reply.ts';
import { readDeliveryReport } from './delivery-report.ts';
import { readFreeTextBounce } from './free-text-bounce.ts';
import { isFromDaemon, isMultipartReport, mayBeFromMailSystem } from './mail-system.ts';
import { failureClassIn } from './smtp-status.ts';
import { readStatusFields } from './status-fields.ts';
import type { RecipientOutcome, Report } from './types.ts';

const OTHER_REPORT_TYPE = /report-type="?(?:feedback-report|disposition-notification|tlsrpt)/i;

/** What kind of report a message is, or null for ordinary mail, success notices and receipts. */
export function readReport(message: ParsedMessage): Report | null {
  const report = classify(message);
  return report && { kind: report.kind, recipients: [...new Set(report.recipients)] };
}

function classify(message: ParsedMessage): Report | null {
  if (mayBeFromMailSystem(message)) {
    const report = readDeliveryReport(message);
    if (report?.type === 'feedback') return reportOf('complaint', report.recipients);
    if (OTHER_REPORT_TYPE.test(message.headers['content-type'] ?? '')) return null;

    // Some servers print the status fields in the body instead of a part of their own.
    const outcomes = report?.recipients ?? readStatusFields(message.text);
    if (outcomes.length > 0) return bounceOf(outcomes);

    const bounce = readFreeTextBounce(message);
    if (bounce || report || isFromDaemon(message) || isMultipartReport(message)) return bounce;
  }
  return isAutoReply(message) ? { kind: 'auto-reply', recipients: [] } : null;
}

function bounceOf(outcomes: readonly RecipientOutcome[]): Report | null {
  const failed = outcomes.filter(({ outcome }) => outcome === 'failed');
  const permanent = failed.some(
    ({ status, diagnostic }) => failureClassIn(status ?? diagnostic ?? '') !== 'temporary',
  );
  if (permanent) return reportOf('hard-bounce', failed);
  const undelivered = outcomes.filter(({ outcome }) => outcome !== 'delivered');
  return undelivered.length > 0 ? reportOf('soft-bounce', undelivered) : null;
}

function reportOf(kind: Report['kind'], outcomes: readonly RecipientOutcome[]): Report {
  return { kind, recipients: outcomes.map(({ address }) => address) };
}
