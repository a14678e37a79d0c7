import { decodeText } from './charsets.ts';
import { keepBeginning, type PartSink } from './part-sink.ts';
import { cleanText } from './text.ts';
import type { ReportPart } from './types.ts';

/** Room for the status of a thousand recipients. */
const MAX_PART_BYTES = 256 * 1024;
/** A report has two or three; a digest has one for each message. */
const MAX_PARTS = 16;

/** RFC 3464, 5965, 6522, 6533 and 8098. */
const FIELD_TYPES = new Set([
  'message/delivery-status',
  'message/global-delivery-status',
  'message/feedback-report',
  'message/disposition-notification',
  'message/global-disposition-notification',
]);
const MESSAGE_TYPES = new Set([
  'message/rfc822',
  'message/global',
  'message/global-headers',
  'text/rfc822-headers',
]);

/** A sink that adds the part to `reportParts`, or null for a part that no report is made of. */
export function openReportPart(contentType: string, reportParts: ReportPart[]): PartSink | null {
  const isMessage = MESSAGE_TYPES.has(contentType);
  if (!(isMessage || FIELD_TYPES.has(contentType)) || reportParts.length >= MAX_PARTS) return null;
  return keepBeginning(MAX_PART_BYTES, (bytes) => {
    const text = cleanText(decodeText(bytes, null)).replaceAll('\r\n', '\n').trimStart();
    reportParts.push({ contentType, text: isMessage ? (text.split('\n\n', 1)[0] ?? '') : text });
  });
}
