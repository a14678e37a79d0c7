import { Tokenizer } from 'htmlparser2';
import { TextLayout } from './text-layout.ts';
import { cleanText } from './text.ts';

const HIDDEN = new Set(['script', 'style', 'title']);
const PARAGRAPHS = new Set('p h1 h2 h3 h4 h5 h6 blockquote pre hr ul ol dl'.split(' '));
const LINES = new Set(
  'div table tr li dt dd section article header footer address center form caption'.split(' '),
);

/**
 * What a reader would see, with `>` before quoted lines and each link's target after its text.
 * It works on tokens: building a tree takes quadratic time on deeply nested markup.
 */
export function htmlToText(html: string): string {
  const writer = new ElementWriter();
  let tag = '';
  let attribute = '';
  let value = '';
  let attributes = new Map<string, string>();
  const open = (): void => writer.open(tag, attributes);
  const ignore = (): void => {};
  const tokenizer = new Tokenizer(
    { decodeEntities: true },
    {
      ontext: (start, end) => writer.text(html.slice(start, end)),
      ontextentity: (codePoint) => writer.text(String.fromCodePoint(codePoint)),
      onopentagname(start, end) {
        tag = html.slice(start, end).toLowerCase();
        if (attributes.size > 0) attributes = new Map();
      },
      onattribname(start, end) {
        attribute = html.slice(start, end).toLowerCase();
        value = '';
      },
      onattribdata: (start, end) => (value += html.slice(start, end)),
      onattribentity: (codePoint) => (value += String.fromCodePoint(codePoint)),
      onattribend: () => attributes.set(attribute, value),
      onopentagend: open,
      onselfclosingtag: open,
      onclosetag: (start, end) => writer.close(html.slice(start, end).toLowerCase()),
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
  return cleanText(writer.layout.toString());
}

class ElementWriter {
  readonly layout = new TextLayout();
  private hiddenBy: string | null = null;
  private preformatted = false;
  private link: { target: string; label: string } | null = null;

  open(tag: string, attributes: Map<string, string>): void {
    this.separate(tag);
    if (HIDDEN.has(tag)) this.hiddenBy = tag;
    else if (tag === 'br') this.layout.breakLine();
    else if (tag === 'li') this.layout.startItem();
    else if (tag === 'pre') this.preformatted = true;
    else if (tag === 'blockquote') this.layout.changeQuoteDepth(1);
    else if (tag === 'img') this.text(attributes.get('alt') ?? '');
    else if (tag === 'a') this.link = { target: attributes.get('href')?.trim() ?? '', label: '' };
  }

  close(tag: string): void {
    this.separate(tag);
    if (tag === this.hiddenBy) this.hiddenBy = null;
    else if (tag === 'pre') this.preformatted = false;
    else if (tag === 'blockquote') this.layout.changeQuoteDepth(-1);
    else if (tag === 'a') this.closeLink();
  }

  text(text: string): void {
    if (this.hiddenBy !== null) return;
    if (this.link) this.link.label += text;
    if (this.preformatted) this.layout.writeVerbatim(text);
    else this.layout.write(text);
  }

  private separate(tag: string): void {
    if (PARAGRAPHS.has(tag)) this.layout.endBlock(2);
    else if (LINES.has(tag)) this.layout.endBlock(1);
    else if (tag === 'td' || tag === 'th') this.layout.write(' ');
  }

  private closeLink(): void {
    if (!this.link) return;
    const { target, label } = this.link;
    this.link = null;
    if (/^https?:/i.test(target) && withoutScheme(target) !== withoutScheme(label.trim())) {
      this.layout.write(` <${target}>`);
    }
  }
}

function withoutScheme(url: string): string {
  return url.replace(/^https?:\/\/|\/$/gi, '');
}
