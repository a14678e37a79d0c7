/** Deeper quotes are drawn at this depth, so that the text cannot grow with the square of the HTML. */
const MAX_QUOTE_MARKS = 8;
/** A string that grows by `+=` keeps every piece apart, at ten times the memory of the text. */
const MAX_PIECES = 1000;

/** Lays out running text in lines. Spaces and breaks are held back until a word follows them. */
export class TextLayout {
  private readonly joined: string[] = [];
  private pieces: string[] = [];
  private isEmpty = true;
  private pendingBreaks = 0;
  private pendingSpace = false;
  private pendingBullet = false;
  private quoteDepth = 0;
  private lastLineDepth = 0;

  write(text: string): void {
    // Newsletters pad their preview line with invisible characters.
    const spaced = text.replace(/[\u00AD\u200B\uFEFF]|\u034F|(?<!\S)\u200C(?!\S)/g, '');
    const words = spaced.trim().replace(/\s{2,}|[^\S ]/g, ' ');
    if (/^\s/.test(spaced)) this.pendingSpace = true;
    if (words === '') return;
    this.append(words);
    this.pendingSpace = spaced.trimEnd().length < spaced.length;
  }

  writeVerbatim(text: string): void {
    text.split(/\r?\n/).forEach((line, index) => {
      if (index > 0) this.breakLine();
      if (line !== '') this.append(line);
    });
  }

  breakLine(): void {
    this.pendingBreaks = Math.min(this.pendingBreaks + 1, 2);
  }

  endBlock(breaks: number): void {
    this.pendingBreaks = Math.max(this.pendingBreaks, breaks);
  }

  startItem(): void {
    this.pendingBullet = true;
  }

  changeQuoteDepth(step: number): void {
    this.quoteDepth = Math.max(this.quoteDepth + step, 0);
  }

  toString(): string {
    return [...this.joined, ...this.pieces].join('');
  }

  private append(text: string): void {
    if (this.isEmpty || this.pendingBreaks > 0) this.startLine();
    else if (this.pendingSpace) this.pieces.push(' ');
    this.pieces.push(this.pendingBullet ? `- ${text}` : text);
    this.pendingBreaks = 0;
    this.pendingSpace = false;
    this.pendingBullet = false;
    this.isEmpty = false;
    if (this.pieces.length < MAX_PIECES) return;
    this.joined.push(this.pieces.join(''));
    this.pieces = [];
  }

  private startLine(): void {
    const depth = Math.min(this.quoteDepth, MAX_QUOTE_MARKS);
    if (!this.isEmpty) {
      const blankLine = '>'.repeat(Math.min(depth, this.lastLineDepth));
      this.pieces.push(this.pendingBreaks > 1 ? `\n${blankLine}\n` : '\n');
    }
    if (depth > 0) this.pieces.push(`${'>'.repeat(depth)} `);
    this.lastLineDepth = depth;
  }
}
