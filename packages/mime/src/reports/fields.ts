import { cleanText } from '../parse/index.ts';

/** A header-like line of a status or feedback part (RFC 3464 §2.1, RFC 5965 §3). */
export interface Field {
  /** In lower case. */
  name: string;
  value: string;
}

/** Room for a thousand recipients; no more of a part is read. */
const MAX_PART_LENGTH = 256 * 1024;
const MAX_VALUE_LENGTH = 4000;

const FIELD = /^([a-z][\w-]{0,63}) ?:/i;
const ADDRESS =
  /(?<![\p{L}\p{N}_.+=%'-])[\p{L}\p{N}_][\p{L}\p{N}_.+=%'-]{0,127}@[\p{L}\p{N}-]{1,63}(?:\.[\p{L}\p{N}-]{1,63}){1,8}/gu;

/** The fields of each block, unfolded. Blank lines separate blocks; other text is skipped. */
export function readBlocks(text: string): Field[][] {
  const blocks: Field[][] = [];
  let block: Field[] = [];
  for (const line of text.slice(0, MAX_PART_LENGTH).split('\n')) {
    const name = FIELD.exec(line);
    const open = block.at(-1);
    if (name?.[1]) {
      if (!open) blocks.push(block);
      const value = cleanText(line.slice(name[0].length, MAX_VALUE_LENGTH)).trim();
      block.push({ name: name[1].toLowerCase(), value });
    } else if (line.trim() === '') {
      block = [];
    } else if (open && open.value.length + line.length < MAX_VALUE_LENGTH) {
      // Servers often leave the later lines of a long SMTP reply unindented.
      open.value = `${open.value} ${line.trim()}`.trimStart();
    }
  }
  return blocks;
}

export function valueOf(block: readonly Field[], name: string): string | null {
  return block.find((field) => field.name === name)?.value || null;
}

/** Everything in `text` that looks like an address, in lower case. */
export function addressesIn(text: string): string[] {
  return text.toLowerCase().match(ADDRESS) ?? [];
}
