import { unzipSync } from 'fflate';
import { Parser } from 'htmlparser2';
import { type Extraction, type ExtractionJob, noText, READABLE } from '../extraction.ts';

/** In reading order. An invoice often has its sender in a header and its bank in a footer. */
const PARTS = ['header', 'document', 'footnotes', 'endnotes', 'footer'];
const PART_NAME = new RegExp(`^word/(${PARTS.join('|')})\\d*\\.xml$`);

const MARKS = new Map([
  ['tab', '\t'],
  ['br', '\n'],
  ['cr', '\n'],
  ['noBreakHyphen', '-'],
]);
/** Tab stops, tracked changes that took text away, and a text box's copy for older readers. */
const SKIPPED = new Set(['tabs', 'del', 'moveFrom', 'pPrChange', 'rPrChange', 'Fallback']);

export function readDocx({ content }: ExtractionJob): Extraction {
  let files: Record<string, Uint8Array>;
  try {
    files = unzipSync(content, { filter: ({ name }) => PART_NAME.test(name) });
  } catch {
    return noText('unsupported', 'This attachment is a damaged DOCX or ZIP file');
  }
  const partsNamed = (part: string): Uint8Array[] =>
    Object.entries(files).flatMap(([name, xml]) => (name.startsWith(`word/${part}`) ? [xml] : []));
  if (partsNamed('document').length === 0) {
    return noText(
      'unsupported',
      `This is an archive or an Office file other than DOCX. ${READABLE}`,
    );
  }
  // The header of the first page often repeats that of the others.
  const texts = new Set(PARTS.flatMap(partsNamed).map(textOfPart).filter(Boolean));
  return { method: 'office', text: [...texts].join('\n\n'), truncated: false, charset: null };
}

/** A line for each paragraph or table row, with tabs between cells (ECMA-376 Part 1, §17.3 and §17.4). */
function textOfPart(xml: Uint8Array): string {
  const pieces: string[] = [];
  const depths = { skipped: 0, cell: 0 };
  let inText = false;
  let isRunHidden = false;
  const replaceEnding = (old: string, ending: string): void => {
    if (pieces.at(-1) === old) pieces.pop();
    pieces.push(ending);
  };

  const parser = new Parser(
    {
      onopentag(tag, attributes) {
        const name = localName(tag);
        if (SKIPPED.has(name)) depths.skipped++;
        if (depths.skipped > 0) return;
        if (name === 'r') isRunHidden = false;
        else if (name === 'vanish')
          isRunHidden = !/^(?:0|false|off)$/.test(attributes['w:val'] ?? '');
        else if (name === 't') inText = !isRunHidden;
        else if (name === 'tc') depths.cell++;
        else if (name === 'numPr') pieces.push('- ');
        else if (MARKS.has(name)) pieces.push(MARKS.get(name) ?? '');
      },
      ontext: (text) => inText && pieces.push(text),
      onclosetag(tag) {
        const name = localName(tag);
        if (SKIPPED.has(name)) depths.skipped--;
        if (depths.skipped > 0) return;
        if (name === 't') inText = false;
        else if (name === 'p') pieces.push(depths.cell > 0 ? ' ' : '\n');
        else if (name === 'tr') replaceEnding('\t', '\n');
        else if (name === 'tc') {
          depths.cell--;
          replaceEnding(' ', '\t');
        }
      },
    },
    { xmlMode: true },
  );
  parser.end(new TextDecoder(xml[0] === 0xff ? 'utf-16le' : 'utf-8').decode(xml));
  return pieces.join('').trim();
}

function localName(tag: string): string {
  return tag.slice(tag.indexOf(':') + 1);
}
