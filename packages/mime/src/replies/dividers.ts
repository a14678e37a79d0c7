/** Outlook and its kin put the earlier message under a divider, with no `>` on its lines. */

const MAX_LINE_LENGTH = 1000;
const HEADER_BLOCK_LINES = 10;

const ORIGINAL = new RegExp(
  '^[-_=]{2,40} ?(?:original message|reply message|original|ursprüngliche nachricht|' +
    "original-?nachricht|message d['’]origine|message original|mail original|mensaje original|" +
    'mensagem original|messaggio originale|oorspronkelijk bericht|origineel bericht|' +
    'ursprungligt meddelande|oprindelig meddelelse|opprinnelig melding|alkuperäinen viesti|' +
    'wiadomość oryginalna|oryginalna wiadomość|původní (?:zpráva|e-mail)|исходное сообщение|' +
    '原始邮件|原始郵件|回复的原邮件|元のメッセージ|원본 (?:메시지|메일)) ?[-_=]{2,40}$',
  'iu',
);
const FORWARD = new RegExp(
  '^(?:[-_=]{2,40} ?)?(?:(?:begin )?forwarded message|(?:anfang der )?weitergeleiteten? nachricht|' +
    'message transféré|début du message (?:réexpédié|transféré)|(?:inicio del )?mensaje reenviado|' +
    'mensagem encaminhada|(?:inizio )?messaggio inoltrato|(?:begin )?doorgestuurd bericht|' +
    'пересылаемое сообщение|转发的?邮件|転送メッセージ) ?(?::|[-_=]{2,40})$',
  'iu',
);
const RULE = /^[-_=—─]{8,}$/;

const field = (names: string): RegExp => new RegExp(`^\\*{0,2}(?:${names})\\s?\\*{0,2}[:：]`, 'iu');

const FROM = field(
  'from|von|de|da|van|från|fra|od|lähettäjä|feladó|kimden|от|від|από|发件人|寄件者|差出人|送信者|보낸 ?사람',
);
const SENT = field(
  'sent|date|gesendet|datum|envoyé(?: le)?|enviad[oa](?: el| em)?|fecha|data|inviato|verzonden|' +
    'skickat|sendt|dato|wysłano|odesláno|lähetetty|elküldve|gönderildi|tarih|отправлено|дата|' +
    'надіслано|στάλθηκε|发送时间|日期|时间|寄件日期|送信日時|日時|日付|보낸 ?날짜|날짜',
);
const SUBJECT = field(
  'subject|betreff|objet|asunto|assunto|oggetto|onderwerp|ämne|emne|temat|předmět|aihe|tárgy|' +
    'konu|тема|θέμα|主题|主旨|件名|제목',
);
const TO = field(
  'to|an|à|a|para|aan|till|til|do|komu|vastaanottaja|címzett|kime|кому|προς|收件人|收件者|宛先|받는 ?사람',
);

function trimmed(line = ''): string {
  return line.length > MAX_LINE_LENGTH ? '' : line.trim();
}

export function isForwardDivider(line: string): boolean {
  return FORWARD.test(trimmed(line));
}

export function isRule(line: string): boolean {
  return RULE.test(trimmed(line));
}

/** Whether line `at` is an "Original Message" divider or opens a From, Sent, To, Subject block. */
export function opensEarlierMessage(lines: readonly string[], at: number): boolean {
  const line = trimmed(lines[at]);
  if (ORIGINAL.test(line)) return true;
  if (!FROM.test(line)) return false;

  const block = lines.slice(at + 1, at + HEADER_BLOCK_LINES).map(trimmed);
  const has = (name: RegExp): boolean => block.some((below) => name.test(below));
  // An itinerary has From, To and Date too, but neither a subject nor an address.
  if (has(SUBJECT)) return has(SENT) || (has(TO) && line.includes('@'));
  return line.includes('@') && has(SENT) && has(TO);
}
