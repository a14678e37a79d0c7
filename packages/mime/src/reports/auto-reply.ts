import type { ParsedMessage } from '../parse/types.ts';

const AUTOMATIC_SUBJECT = new RegExp(
  '^\\[?(?:automatic reply|auto[- ]?(?:reply|response)|out of (?:the )?office auto-?reply|' +
    'automatische antwort|réponse automatique|respuesta automática|resposta automática|' +
    'risposta automatica|automatisch antwoord|automatiskt? svar|autosvar|automaattinen vastaus|' +
    'odpowiedź automatyczna|автоматический ответ|автоответ|自动回复|自动答复|自動回覆|自動応答|' +
    '自動返信|자동 회신)\\s?[:：\\]]',
  'iu',
);
const ABSENCE_SUBJECT =
  /^(?:auto:|out of (?:the )?office|on vacation|abwesen|absence|fuera de la oficina|fuori sede|afwezig)/i;

export function isAutoReply({ headers, subject, inReplyTo }: ParsedMessage): boolean {
  // RFC 3834 §5: `auto-generated` marks any machine's mail, such as receipts and sign-in codes.
  const submitted = headers['auto-submitted']?.toLowerCase() ?? 'no';
  if (submitted.startsWith('auto-replied')) return true;
  if (/^(?:yes|true)/i.test(headers['x-autoreply'] ?? '')) return true;
  if (headers['x-autorespond'] !== undefined) return true;
  if (/^auto[_-]reply/i.test(headers['precedence'] ?? '')) return true;
  if (AUTOMATIC_SUBJECT.test(subject)) return true;

  // People announce their absences too, so these subjects count only from a machine.
  const byMachine =
    submitted.startsWith('auto') ||
    headers['return-path'] === '<>' ||
    (inReplyTo !== null && headers['x-auto-response-suppress'] !== undefined);
  return byMachine && ABSENCE_SUBJECT.test(subject);
}
