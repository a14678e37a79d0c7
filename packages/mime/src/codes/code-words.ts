/** The words around a one-time code, and around numbers that only look like one. All lower case. */

/** These also end compounds: Bestätigungscode, engångskod. */
const STEM = 'code|koodi(?:si)?|kode?n?';
const NAME =
  'c[oó]digo|codice|codul|kodu(?:nuz)?|kód|otp|pin|tan|mã|' +
  '(?:verification|security|login|sign-in) (?:number|token)|(?:following|these) (?:number|digits)|' +
  // A password or key is a code only when it is for one use.
  'one[- ]time (?:pass(?:word)?|key|token)|einmal(?:pass|kenn)wort|eenmalig wachtwoord|' +
  'mot de passe (?:à usage )?unique|(?:clave|contraseña|senha|token) (?:temporal|din[aá]mica|de (?:un solo uso|uso único|acc?ess?o|verifica[a-zçãó]{3,4}))|' +
  'password monouso|hasło jednorazowe|tek kullanımlık şifre(?:niz)?';
const NAME_IN_OTHER_SCRIPTS =
  'код|κωδικ|验证码|驗證碼|校验码|动态码|认证码|認證碼|确认码|安全码|代码|コード|認証番号|確認番号|' +
  'одноразов[а-яії]{2} парол|一次性密[码碼]|动态密码|ワンタイムパスワード|인증 ?번호|코드|رمز|קוד|कोड|ओटीपी|รหัส';
const CODE = `(?<![a-z])(?:[a-zäöüå]{0,20}(?:${STEM})|${NAME})(?![a-z])|${NAME_IN_OTHER_SCRIPTS}`;

const ENTER =
  'use|enter|type|usa|introduce|ingresa|digite|inserisci|saisissez|utilisez|gib|geben sie|verwende|gebruik';
const ACTION =
  'verif|confirm|(?:sign|log)[- ]?(?:in|on|up)|authenti|activat|reset|bestätig|anmeld|vérif|connect|' +
  'connexion|iniciar ses|entrar|conferm|acced|bevestig|inlog|in te loggen|logga in|giriş|подтвер|вход|войти';

/** A quick, loose test that spares most mail the search. */
export const HINT = new RegExp(
  `(?:${STEM}|${NAME})(?![a-z])|${NAME_IN_OTHER_SCRIPTS}|(?:${ENTER}) [a-z]{0,9}\\d`,
);
export const CODE_WORD = new RegExp(CODE);

/** "Code" alone proves little: a message must also be about getting in, or call the code yours. */
export const SIGN_IN_CONTEXT = new RegExp(
  `${ACTION}|one[- ]time|\\botp\\b|2fa|two[- ](?:factor|step)|secur|passcode|access|expire|valid|enter|` +
    '\\b(?:your|here is the|here.s the|ihr|dein|votre|ton|tu|su|seu|tuo|je|uw|din|twój) .{0,30}(?:c[oó]d|kod|pin)|' +
    'sicherheit|einmal|acc?ess?o|unique|monouso|一次性|تأكيد|الدخول|sécurité|segur|sicurezza|weryfik|logow|doğrula|vahvist|ověř|xác|ваш|підтвер|' +
    '验证|驗證|校验|认证|認証|認證|確認|ワンタイム|인증|تحقق|אימות|सत्यापन|ओटीपी|ยืนยัน',
);

/** Names of other codes. They are blanked out, so that they announce nothing. */
export const OTHER_CODE = new RegExp(
  '\\b(?:promo(?:tion(?:al)?)?|discount|coupon|voucher|gift|referral|offer|zip|post(?:al)?|area|' +
    'country|error|status|exit|(?:exited|failed) with|response|source|qr|bar|product|item|tracking|booking|reservation|' +
    'order|customer|sort|swift|tax|dress|uni|en|de|rabatt|gutschein|aktions|fehler|buchungs|kortings)' +
    "[- ]?code|\\b(?:code|c[oó]digo|codice|kod) (?:de |di |d['’]|do )?(?:post|poczt|promo|réduc|desc|" +
    'scont|rabat|err|r[ée]serv|client|rastre|seguim|suivi|fiscal|pedido|art[ií]c|produ|prodott|review|of conduct)|' +
    '(?:промо-?|штрих-?)код|код (?:ошибки|заказа|товара)|(?:クーポン|エラー|商品|qr)コード|' +
    '(?:优惠|错误)代码|(?:쿠폰|할인|오류) ?코드',
  'g',
);

/** In mail on these topics, these names label a reference to keep: a ticket's, a payment's, a meeting's. */
export const REFERENCES = [
  {
    topic: /\b(?:flight|itinerary|check-in|reservation|booking)\b/,
    label: /confirmation code\W{0,6}$/,
  },
  {
    topic:
      /visa|mastercard|amex|\b(?:card|karte|cart[ea]|cartão|tarjeta)|payment|zahlung|paiement|pag(?:o|amento)\b|карт/,
    label:
      /(?:(?:auth?(?:ori[sz][a-z]{5,7})?|approval|genehmigungs)\.? ?code|autori[sz][a-zçãó]{5,7}|авторизации)\W{0,6}$/,
  },
  {
    topic: /meeting|webinar|besprechung|réunion|reuni[oó]n|reunião/,
    label: /(?:passcode|kenncode|pin|access code|code secret|código de acc?ess?o)\W{0,6}$/,
  },
];
/** What only a code that is to be typed in soon comes with. */
export const URGENCY =
  /one[- ]time|\botp\b|expire|expira|valid for|(?:not|never) share|\benter (?:it|th)|\d minut/;
export const OFFER =
  /\d ?[%€$£] (?:off|discount|de )|\d off\b|rabatt|descuento|desconto|réduction|sconto|korting|скидк|at checkout|(?:next|first) (?:order|purchase)|free shipping/;

/** Ends the text before a number that is something else: "order no. ", "$", "call ". */
export const OTHER_LABEL = new RegExp(
  '(?:[$€£¥₹₽₩#№©〒+]|(?<![a-z])(?:order|invoice|receipt|ticket|case|ref(?:erence)?|tracking|id|' +
    'account (?:number|no)|ending(?: in| with)?|tel|(?:tele)?phone|fax|call(?: us)?(?: at| on)?|' +
    'total|amount|usd|eur|gbp|inr|rs|suite|box|zip|copyright|[a-z]{0,12}(?:bestell|rechnungs|kunden)n(?:umme)?r|' +
    'bestellung|rechnung|telefon|plz|commande|facture|tél|pedido|factura|ordine)|заказа?|' +
    '订单号?|注文番号|주문 ?번호|电话|電話)(?: (?:number|no|nr|n°|nº|num[eé]ro))?(?: is)?[ .:#\\n]{0,4}$',
);

/** Starts the text after a number that is a quantity or a house number. */
export const UNIT = new RegExp(
  '^(?:,\\d\\d)? ?(?:[%€$£₽円元원年]|(?:usd|eur|euros?|gbp|dollars|kr|zł|руб|points|seconds|minutes|characters|lines|[kmg]b)' +
    '(?![a-z])|(?:[a-z]+ ){1,2}(?:street|st|road|rd|avenue|ave|blvd|parkway|drive)\\b)',
);

/** "Your code for Acme is: ", "Code ", "確認コードは「". */
export const ANNOUNCED = new RegExp(
  `(?:${CODE})(?:\\p{L}{0,3}|(?:[^.!?。\\n]|\\.(?=\\w)){0,70}(?:[:=–—-]| (?:is|ist|lautet|est|es|é|è|är|er|là|هو|הוא)|` +
    '[は是为為는은])|(?<=kod|koodi|koodisi)[^.!?\\n]{0,30} (?:to|on))[\\s:*_"\'“«「【\\[(]{0,8}$',
  'u',
);
/** " is your Acme code", "是您的验证码". */
export const CLAIMED = new RegExp(
  `^[*_"”»」】\\]) ]{0,4}(?:(?:is|as|ist|est|es|é|è|är|er|to(?= tw)|là|это|[—–-]) |[是为為はがを]|입니다)[^.!?。\\n]{0,50}(?:${CODE})`,
);
/** "Use 123456 to sign in", which never says "code". */
export const IMPERATIVE = new RegExp(`\\b(?:${ENTER}) $`);
export const PURPOSE = new RegExp(`^[^.!?\\n]{0,40}(?:${ACTION}|${CODE})`);
