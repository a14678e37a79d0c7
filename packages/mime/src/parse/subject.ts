const REPLY_PREFIXES =
  're r aw antw antwort sv svar vs vá va odp res resp ref réf rép rif ynt yan atb ats bls pd ' +
  'απ σχετ отв ответ відп відповідь השב תשובה رد پاسخ ตอบกลับ उत्तर ' +
  '回复 回覆 答复 答覆 返信 회신 답장';
const FORWARD_PREFIXES =
  'fw fwd wg tr rv enc i vb vl fs doorst ilt i̇lt továbbítás trs ' +
  'πρθ προωθ пересл הועבר 转发 轉發 轉寄 転送 전달';
const PREFIXES = new Set(`${REPLY_PREFIXES} ${FORWARD_PREFIXES}`.split(' '));

/** A word, perhaps a counter such as `[2]`, `(2)` or `^2`, and a colon. */
const PREFIX = /([\p{L}\p{M}]{1,12})\.? ?(?:\[\d+\]|\(\d+\)|[*^]\d+)? ?[:：] ?/uy;
const TAG = /(?:\[([^[\]]{1,60})\]|【([^【】]{1,60})】|\*{1,5} ?(\p{L}{1,20}) ?\*{1,5}):? ?/uy;
const GATEWAY_WORD =
  /^(?:ext|e[xks]{1,2}tern\p{L}*|ulkoinen|caution|warning|spam|suspected|suspicious|bulk|外部\p{L}*)(?!\p{L})/u;

/**
 * Separates a subject from what mail programs and gateways put in front of it. Any other tag,
 * such as a list's name or a ticket number, tells conversations apart and stays in `base`.
 */
export function splitSubject(subject: string): { isReply: boolean; base: string } {
  const text = subject.toLowerCase().normalize('NFC').replace(/\s+/g, ' ').trim();
  const keptTags = new Set<string>();
  let isReply = false;
  let position = 0;
  for (;;) {
    const prefix = matchAt(PREFIX, text, position);
    if (prefix && PREFIXES.has(prefix[1] ?? '')) {
      isReply = true;
      position += prefix[0].length;
      continue;
    }
    const tag = matchAt(TAG, text, position);
    if (!tag) break;
    const name = tag[1] ?? tag[2] ?? tag[3] ?? '';
    if (!GATEWAY_WORD.test(name)) keptTags.add(tag[0].trim());
    position += tag[0].length;
  }
  return { isReply, base: [...keptTags, text.slice(position)].join(' ').trim() };
}

function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}
