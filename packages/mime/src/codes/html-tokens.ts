import { Tokenizer } from 'htmlparser2';

export interface HtmlListener {
  onOpen(name: string, attributes: ReadonlyMap<string, string>): void;
  onClose(name: string): void;
  onText(text: string): void;
}

/** Reports tags and decoded text as written. htmlparser2's Parser is quadratic in nesting depth. */
export function readTokens(html: string, listener: HtmlListener): void {
  const tag = { name: '', attributes: new Map<string, string>() };
  const attribute = { name: '', value: '' };
  const nameAt = (start: number, end: number): string => html.slice(start, end).toLowerCase();
  const endTag = (): void => listener.onOpen(tag.name, tag.attributes);
  const skip = (): void => {};
  const tokenizer = new Tokenizer(
    {},
    {
      onopentagname(start, end) {
        tag.name = nameAt(start, end);
        if (tag.attributes.size > 0) tag.attributes = new Map();
      },
      onattribname(start, end) {
        attribute.name = nameAt(start, end);
        attribute.value = '';
      },
      onattribdata: (start, end) => (attribute.value += html.slice(start, end)),
      onattribentity: (codePoint) => (attribute.value += String.fromCodePoint(codePoint)),
      onattribend() {
        // Of a repeated attribute, a browser takes the first.
        if (!tag.attributes.has(attribute.name))
          tag.attributes.set(attribute.name, attribute.value);
      },
      onopentagend: endTag,
      onselfclosingtag: endTag,
      onclosetag: (start, end) => listener.onClose(nameAt(start, end)),
      ontext: (start, end) => listener.onText(html.slice(start, end)),
      ontextentity: (codePoint) => listener.onText(String.fromCodePoint(codePoint)),
      oncdata: skip,
      oncomment: skip,
      ondeclaration: skip,
      onprocessinginstruction: skip,
      onend: skip,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
}
