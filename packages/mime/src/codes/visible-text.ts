import { htmlToText } from '../parse/index.ts';
import { walkVisible } from './visible-html.ts';

const KEPT_ATTRIBUTES = ['href', 'alt'];
// Zero-width padding, and the tag characters that can spell out a text no font draws.
const UNDRAWN = /\u034f|[\u200b\u2060-\u2064\ufeff\u{e0000}-\u{e007f}]/gu;

/**
 * The text of `html` without what is hidden from a person, such as instructions meant for a model.
 * It knows inline styles and rules with a simple selector; it is not a browser.
 * On the event loop, pass it through `clipHtml` first.
 */
export function visibleText(html: string): string {
  const visible: string[] = [];
  walkVisible(html, {
    onOpen(name, attributes) {
      const kept = KEPT_ATTRIBUTES.filter((key) => attributes.has(key)).map(
        (key) => ` ${key}="${escaped(attributes.get(key) ?? '')}"`,
      );
      visible.push(`<${name}${kept.join('')}>`);
    },
    onClose: (name) => visible.push(`</${name}>`),
    onText: (text) => visible.push(escaped(text)),
  });
  return htmlToText(visible.join(''));
}

export function withoutUndrawn(text: string): string {
  return text.replace(UNDRAWN, '');
}

function escaped(text: string): string {
  return withoutUndrawn(text).replace(/[&<"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
