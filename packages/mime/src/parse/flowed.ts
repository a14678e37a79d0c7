const SIGNATURE_SEPARATOR = '-- ';

/** Rejoins the lines of format=flowed text (RFC 3676 §4), quoted paragraphs included. */
export function unwrapFlowed(text: string, deleteSpace: boolean): string {
  const pieces: string[] = [];
  /** The quote marks of a paragraph that goes on in the next line. */
  let openQuote: string | null = null;
  for (const line of text.split('\n')) {
    let depth = 0;
    while (line[depth] === '>') depth++;
    const quote = line.slice(0, depth);
    const content = line.slice(line[depth] === ' ' ? depth + 1 : depth);
    const isSeparator = content === SIGNATURE_SEPARATOR;
    if (quote !== openQuote || isSeparator) {
      pieces.push(depth > 0 && content !== '' ? `\n${quote} ` : `\n${quote}`);
    }
    const flows = content.endsWith(' ') && !isSeparator;
    pieces.push(flows && deleteSpace ? content.slice(0, -1) : content);
    openQuote = flows ? quote : null;
  }
  return pieces.join('').slice(1);
}
