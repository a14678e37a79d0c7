import { cleanText } from '../parse/index.ts';
import { clipHtml } from './clip-html.ts';
import { walkVisible } from './visible-html.ts';

export interface Link {
  url: string;
  /** What the reader clicks on. Empty for a bare URL. */
  text: string;
}

const MAX_LINKS = 50;
/** More are read than returned, so that a sign-in link far down still comes first. */
const MAX_LINKS_READ = 500;
const MAX_URL_LENGTH = 4096;
const MAX_LABEL_LENGTH = 200;
const LEAD_LENGTH = 100;
const MAX_BODY_LENGTH = 512 * 1024;

const BARE_URL = /https?:\/\/[^\s<>"\p{Cc}\u3000-\u303f\uff00-\uff0f“”«»]+/giu;
const CONFIRM = new RegExp(
  'confirm|conferm|v[eé]rif|activ(?:at|ar|er|e[sz] )|attiv|aktivier|validat|magic|reset|invit|bestätig|' +
    'bevestig|potwierd|bekräft|bekreft|vahvist|ověř|doğrula|onayla|xác (?:nhận|minh)|تأكيد|تفعيل|אימות|' +
    'सत्यापित|підтвер|подтвер|активир|验证|驗證|确认|激活|確認|認証|인증|확인',
  'i',
);
const SIGN_IN = new RegExp(
  '\\b(?:sign|log)[-_ ]?(?:me )?(?:in|on)\\b|\\bauth\\b|anmeld|einlogg|connecter|connexion|' +
    'iniciar ses|accedi|entrar|inloggen|logga in|zaloguj|giriş|تسجيل الدخول|войти|登录|登入|ログイン|로그인',
  'i',
);
const SECRET = /[?&#](?:\w{0,20}token|code|key|otp|oobcode)=/i;
/** A label that leaves it to the sentence to say where the link goes. */
const VAGUE =
  /^$|\b(?:here|link|hier|ici|lien|aqu[ií]|enlace|qui|tutaj)(?![a-z])|здесь|сюда|ссылк|这里|此处|こちら|여기/i;
const FOOTER =
  /unsubscribe|opt-?out|preferences|privacy|abmelden|abbestellen|désabonn|désinscri|darse de baja|отписат|退订|配信停止/i;

interface Found extends Link {
  /** The words that lead up to the link, which do the job of a missing or vague label. */
  lead: string;
}

/** The web links that a reader can see, with confirmation and sign-in links first. */
export function findLinks({ text, html }: { text: string; html: string | null }): Link[] {
  const found =
    html !== null && /https?[:&]/i.test(html)
      ? htmlLinks(html)
      : bareLinks(text.slice(0, MAX_BODY_LENGTH));
  const byUrl = new Map<string, Link & { rank: number }>();
  for (const link of found) {
    if (!isWebUrl(link.url)) continue;
    const known = byUrl.get(link.url);
    const rank = Math.max(rankOf(link), known?.rank ?? -Infinity);
    byUrl.set(link.url, { url: link.url, text: known?.text || link.text, rank });
  }
  return [...byUrl.values()]
    .sort((a, b) => b.rank - a.rank)
    .slice(0, MAX_LINKS)
    .map(({ url, text }) => ({ url, text }));
}

function isWebUrl(url: string): boolean {
  return (
    url.length <= MAX_URL_LENGTH && /^https?:\/\/[^\p{Cc}\p{Cs}]+$/iu.test(url) && URL.canParse(url)
  );
}

function rankOf({ url, text, lead }: Found): number {
  // The host is left out: every link from verify.example.com would match.
  const path = url.replace(/^https?:\/\/[^/?#]*/i, '');
  if (FOOTER.test(text) || FOOTER.test(path)) return -1;
  const weigh = (words: string): number => (CONFIRM.test(words) ? 3 : SIGN_IN.test(words) ? 2 : 0);
  return (
    2 * weigh(VAGUE.test(text) ? `${lead} ${text}` : text) +
    weigh(path) +
    (SECRET.test(path) ? 3 : 0)
  );
}

function bareLinks(text: string): Found[] {
  const links: Found[] = [];
  let previousEnd = 0;
  for (const { 0: match, index } of text.matchAll(BARE_URL)) {
    const lead = text.slice(Math.max(previousEnd, index - LEAD_LENGTH), index);
    previousEnd = index + match.length;
    if (match.length > MAX_URL_LENGTH) continue;
    if (links.push({ url: withoutPunctuation(match), text: '', lead }) === MAX_LINKS_READ) break;
  }
  return links;
}

/** A closing bracket belongs to the URL only if the URL opened it. */
function withoutPunctuation(url: string): string {
  const punctuation = `.,;:!?'*${url.includes('(') ? '' : ')'}${url.includes('[') ? '' : ']'}`;
  let end = url.length;
  while (punctuation.includes(url.charAt(end - 1))) end--;
  return url.slice(0, end);
}

function htmlLinks(html: string): Found[] {
  const anchors: Found[] = [];
  let anchor: Found | null = null;
  let prose = '';
  let lead = '';
  walkVisible(clipHtml(html), {
    onOpen(name, attributes) {
      if (name === 'a') {
        // WHATWG URL §4.4: browsers ignore tabs and line breaks in a URL.
        const url = (attributes.get('href') ?? '').replace(/[\t\r\n]/g, '').trim();
        anchor = { url, text: '', lead };
        lead = '';
        if (anchors.length < MAX_LINKS_READ) anchors.push(anchor);
      }
      if (!anchor) prose += ' ';
      else if (name === 'img') anchor.text += ` ${attributes.get('alt') ?? ''} `;
      else if (name === 'br') anchor.text += ' ';
    },
    onClose(name) {
      if (name === 'a') anchor = null;
      prose += ' ';
    },
    onText(text) {
      if (anchor) anchor.text += text;
      else {
        prose += text;
        lead = (lead + text).slice(-LEAD_LENGTH);
      }
    },
  });
  return [...anchors.map((link) => ({ ...link, text: labelOf(link.text) })), ...bareLinks(prose)];
}

function labelOf(text: string): string {
  const label = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return cleanText(label.slice(0, MAX_LABEL_LENGTH));
}
