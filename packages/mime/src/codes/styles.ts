/** Just enough CSS to tell whether text can be seen. */

/** Values in lower case by property, with any `!important` still attached. */
export type Declarations = Map<string, string>;
/** By simple selector: `p`, `.note`, `#intro`, `p.note`. */
export type StyleRules = Map<string, Declarations>;

export interface Visibility {
  /** Gone with everything inside it. */
  removed: boolean;
  /** These three are inherited, but a child can undo them; layout tables rely on that. */
  invisible: boolean;
  tiny: boolean;
  transparent: boolean;
}

export const VISIBLE: Visibility = {
  removed: false,
  invisible: false,
  tiny: false,
  transparent: false,
};

const OFF_SCREEN_PIXELS = -500;
const OFFSETS = ['left', 'top', 'right', 'text-indent', 'margin-left', 'margin-top'];
const SIZES = ['height', 'max-height', 'width', 'max-width'];
const PROPERTIES = new Set([
  ...OFFSETS,
  ...SIZES,
  ...['display', 'visibility', 'opacity', 'overflow', 'font-size', 'font', 'clip', 'clip-path'],
  ...['transform', 'color', 'background', 'background-color'],
]);
const MAX_VALUE_LENGTH = 200;
const PIXELS_PER_UNIT = new Map([
  ['em', 16],
  ['rem', 16],
  ['pt', 4 / 3],
  ['vw', 10],
  ['vh', 10],
]);

export function isSeen({ removed, invisible, tiny, transparent }: Visibility): boolean {
  return !(removed || invisible || tiny || transparent);
}

export function readDeclarations(css: string): Declarations {
  const declarations: Declarations = new Map();
  if (css === '') return declarations;
  for (const declaration of withoutComments(css).toLowerCase().split(';')) {
    const colon = declaration.indexOf(':');
    const property = declaration.slice(0, colon).trim();
    if (colon < 0 || !PROPERTIES.has(property)) continue;
    const value = declaration.slice(colon + 1).trim();
    declare(declarations, property, value.slice(0, MAX_VALUE_LENGTH));
  }
  return declarations;
}

export function cascade(into: Declarations, later: Declarations | undefined): Declarations {
  later?.forEach((value, property) => declare(into, property, value));
  return into;
}

function declare(into: Declarations, property: string, value: string): void {
  if (value.includes('!') || !into.get(property)?.includes('!')) into.set(property, value);
}

function withoutComments(css: string): string {
  return css.includes('/*') ? css.replace(/\/\*[^]*?(?:\*\/|$)/g, '') : css;
}

/** Adds a style sheet's rules, except those that hold only on some screens or in print. */
export function addRules(rules: StyleRules, sheet: string): void {
  const css = withoutComments(sheet.replace(/<!--|-->/g, ''));
  const open: { prelude: string; applies: boolean }[] = [];
  let from = 0;
  for (const { 0: brace, index } of css.matchAll(/[{}]/g)) {
    const text = css.slice(from, index);
    from = index + 1;
    if (brace === '{') {
      const prelude = text.slice(text.lastIndexOf(';') + 1).trim();
      const always = !prelude.startsWith('@') || /^@media (?:only )?(?:screen|all)$/i.test(prelude);
      open.push({ prelude, applies: always && (open.at(-1)?.applies ?? true) });
      continue;
    }
    const block = open.pop();
    const declarations = block?.applies ? readDeclarations(text) : undefined;
    if (!block || !declarations?.size) continue;
    for (const selector of block.prelude.split(',')) {
      const key = selector.trim().toLowerCase();
      rules.set(key, cascade(rules.get(key) ?? new Map<string, string>(), declarations));
    }
  }
}

export function visibilityOf(declarations: Declarations, parent: Visibility): Visibility {
  if (declarations.size === 0) return parent;
  const get = (property: string): string => declarations.get(property)?.split('!')[0]?.trim() ?? '';

  const color = get('color');
  const visibility = get('visibility');
  const fontSize =
    get('font-size') || (/(?:^| )(0|[\d.]{1,8}[a-z%]+)\b/.exec(get('font'))?.[1] ?? '');
  const sameAsBackground = color === (get('background-color') || get('background'));
  return {
    removed: parent.removed || isRemoved(get),
    invisible:
      /^(?:hidden|collapse)$/.test(visibility) || (parent.invisible && visibility !== 'visible'),
    tiny: isTiny(fontSize, parent.tiny),
    transparent:
      color === '' || color === 'inherit'
        ? parent.transparent
        : sameAsBackground || /^transparent$|^(?:rgb|hsl)a\(.*, ?0(?:\.0+)?\)$/.test(color),
  };
}

function isRemoved(get: (property: string) => string): boolean {
  return (
    get('display') === 'none' ||
    parseFloat(get('opacity')) < 0.05 ||
    (/hidden|clip/.test(get('overflow')) && SIZES.some((size) => pixels(get(size)) <= 1)) ||
    OFFSETS.some((offset) => pixels(get(offset)) <= OFF_SCREEN_PIXELS) ||
    /^rect\((?:[01](?:px)?[, ]{0,2}){4}\)$/.test(get('clip')) ||
    /^inset\((?:50|100)%\)$/.test(get('clip-path')) ||
    /scale[xy]?\(0\)/.test(get('transform'))
  );
}

function isTiny(fontSize: string, parentIsTiny: boolean): boolean {
  const relative = fontSize === '' || /\d(?:em|%)$|^inherit$/.test(fontSize);
  return (relative && parentIsTiny) || pixels(fontSize) < 2;
}

/** NaN, which fails every comparison, for anything that is not a length. */
function pixels(length: string): number {
  if (length === '') return NaN;
  const unit = /^-?[\d.]+([a-z]*)/.exec(length)?.[1] ?? '';
  return parseFloat(length) * (PIXELS_PER_UNIT.get(unit) ?? 1);
}
