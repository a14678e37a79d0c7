import { readTokens, type HtmlListener } from './html-tokens.ts';
import {
  addRules,
  cascade,
  isSeen,
  readDeclarations,
  visibilityOf,
  VISIBLE,
  type Declarations,
  type StyleRules,
  type Visibility,
} from './styles.ts';

const names = (list: string): Set<string> => new Set(list.split(' '));

const VOID = names('area base br col embed hr img input link meta source track wbr');
const NEVER_SHOWN = names('script style title template iframe noembed noframes datalist');
const ENDS_PARAGRAPH = names('p div table ul ol dl li blockquote pre hr h1 h2 h3 h4 h5 h6');
/** The open elements that a start tag ends, innermost first (WHATWG HTML §13.1.2.4). */
const ENDS = new Map([
  ['a', ['a']],
  ['li', ['li']],
  ['dt', ['dt', 'dd']],
  ['dd', ['dt', 'dd']],
  ['td', ['p', 'td', 'th']],
  ['th', ['p', 'td', 'th']],
  ['tr', ['p', 'td', 'th', 'tr']],
]);

interface OpenElement {
  name: string;
  visibility: Visibility;
}

/** Reports the elements and the text that a person reading the message would see. */
export function walkVisible(html: string, listener: HtmlListener): void {
  const rules = readStyleSheets(html);
  const stack: OpenElement[] = [];
  // Counting spares a search of the whole stack for each stray end tag.
  const openCounts = new Map<string, number>();
  const current = (): Visibility => stack.at(-1)?.visibility ?? VISIBLE;

  function pop(): string | undefined {
    const element = stack.pop();
    if (!element) return undefined;
    openCounts.set(element.name, (openCounts.get(element.name) ?? 1) - 1);
    if (!element.visibility.removed) listener.onClose(element.name);
    return element.name;
  }

  readTokens(html, {
    onOpen(name, attributes) {
      if (ENDS_PARAGRAPH.has(name) && stack.at(-1)?.name === 'p') pop();
      for (const ended of ENDS.get(name) ?? []) if (stack.at(-1)?.name === ended) pop();

      const visibility =
        current().removed || NEVER_SHOWN.has(name) || attributes.has('hidden')
          ? { ...VISIBLE, removed: true }
          : visibilityOf(styleOf(name, attributes, rules), current());
      const shown = name === 'img' ? isImageSeen(attributes, visibility) : !visibility.removed;
      if (shown) listener.onOpen(name, attributes);
      if (VOID.has(name)) return;
      stack.push({ name, visibility });
      openCounts.set(name, (openCounts.get(name) ?? 0) + 1);
    },
    onClose(name) {
      // A browser goes on writing into the open elements after these two.
      if (name === 'body' || name === 'html' || !openCounts.get(name)) return;
      while (pop() !== name);
    },
    onText(text) {
      if (isSeen(current())) listener.onText(text);
    },
  });
}

function isImageSeen(attributes: ReadonlyMap<string, string>, visibility: Visibility): boolean {
  const speck = ['width', 'height'].some((side) =>
    /^[01](?:px)?$/.test(attributes.get(side) ?? ''),
  );
  return !(speck || visibility.removed || visibility.invisible);
}

/** A sheet applies to the text above it too, so all are read first. */
function readStyleSheets(html: string): StyleRules {
  const rules: StyleRules = new Map();
  const commentOrSheet = /<!--[^]*?(?:-->|$)|<style\b[^>]*>?([^]*?)(?:<\/style|$)/gi;
  for (const [, sheet] of html.matchAll(commentOrSheet)) if (sheet) addRules(rules, sheet);
  return rules;
}

function styleOf(
  name: string,
  attributes: ReadonlyMap<string, string>,
  rules: StyleRules,
): Declarations {
  const inline = readDeclarations(attributes.get('style') ?? '');
  if (rules.size === 0) return inline;

  const classes = attributes.get('class')?.toLowerCase().split(/\s+/) ?? [];
  const id = attributes.get('id')?.toLowerCase();
  const selectors = [
    name,
    ...classes.map((className) => `.${className}`),
    ...classes.map((className) => `${name.slice(0, 16)}.${className}`),
    ...(id ? [`#${id}`, `${name}#${id}`] : []),
  ];
  const style: Declarations = new Map();
  for (const selector of selectors) cascade(style, rules.get(selector));
  return cascade(style, inline);
}
