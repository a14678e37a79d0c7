export function textAsHtml(text: string): string {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return `<div style="white-space:pre-wrap">${escaped.replace(/\r?\n/g, '<br>')}</div>`;
}

/** Where the content of a whole document, or of a fragment, starts and ends. */
export function bodyRange(html: string): { start: number; end: number } {
  const opening = /<body(?:\s[^<>]*)?>/i.exec(html);
  const start = opening ? opening.index + opening[0].length : 0;
  const length = html.slice(start).search(/<\/(?:body|html)>/i);
  return { start, end: length < 0 ? html.length : start + length };
}
