import type { MimeNode } from '@zone-eu/mailsplit/lib/types.js';
import { charsetOfHtml, decodeText } from './charsets.ts';
import { unwrapFlowed } from './flowed.ts';
import { htmlToText } from './html-to-text.ts';
import { keepBeginning, type PartSink } from './part-sink.ts';
import { cleanText, cutToBytes } from './text.ts';

type BodyKind = 'text' | 'html';

interface BodyPart {
  kind: BodyKind;
  content: string;
  /** The part number of the outermost multipart/alternative around the part. */
  alternatives: string | null;
}

/** Read past the limit, so that the final cut and not this one falls inside a character. */
const LONGEST_CHARACTER_BYTES = 4;

/** Gathers the parts that make up the message's own text and HTML. */
export class BodyCollector {
  /** The first charset that a body part names. */
  charset: string | null = null;
  private readonly parts: BodyPart[] = [];
  private readonly bytesRead = { text: 0, html: 0 };
  private readonly maxBytes: number;

  constructor(maxBytes: number) {
    this.maxBytes = maxBytes;
  }

  open(node: MimeNode, kind: BodyKind): PartSink {
    const label = node.charset || null;
    this.charset ??= label;
    const room = this.maxBytes + LONGEST_CHARACTER_BYTES - this.bytesRead[kind];
    return keepBeginning(room, (bytes) => {
      this.bytesRead[kind] += bytes.length;
      const charset = label ?? (kind === 'html' ? charsetOfHtml(bytes) : null);
      const decoded = cleanText(decodeText(bytes, charset)).replaceAll('\r\n', '\n');
      const content = node.flowed ? unwrapFlowed(decoded, node.delSp) : decoded;
      this.parts.push({ kind, content, alternatives: outermostAlternatives(node) });
    });
  }

  finish(): { text: string; html: string | null } {
    const parts = this.parts.filter(({ content }) => content.trim() !== '');
    const offeredAsText = new Set(
      parts.filter(({ kind }) => kind === 'text').map(({ alternatives }) => alternatives),
    );
    const text = parts.flatMap(({ kind, content, alternatives }) => {
      if (kind === 'text') return [content];
      return alternatives && offeredAsText.has(alternatives) ? [] : [htmlToText(content)];
    });
    const html = parts.filter(({ kind }) => kind === 'html').map(({ content }) => content);
    return {
      text: cutToBytes(text.join('\n'), this.maxBytes),
      html: html.length > 0 ? cutToBytes(html.join('\n'), this.maxBytes) : null,
    };
  }
}

function outermostAlternatives(node: MimeNode): string | null {
  let found: string | null = null;
  for (let parent = node.parentNode; parent; parent = parent.parentNode) {
    if (parent.multipart === 'alternative') found = String(parent.partNr);
  }
  return found;
}
