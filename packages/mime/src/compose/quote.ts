import { singleLine } from '../parse/text.ts';
import { bodyRange, textAsHtml } from './html.ts';
import type { Composition } from './types.ts';

type Bodies = Pick<Composition, 'text' | 'html'>;
type Parent = Pick<Composition, 'from' | 'fromName' | 'date' | 'text'>;

/**
 * The reply above its parent, in the form that mail clients fold away. Only the parent's text is
 * quoted, so that a stranger's markup and images do not go out under the replier's name.
 */
export function withQuote({ text, html }: Bodies, parent: Parent): Bodies {
  const author = parent.fromName ? `${parent.fromName} <${parent.from}>` : parent.from;
  const attribution = `On ${parent.date.toUTCString()}, ${singleLine(author)} wrote:`;
  const quoted = parent.text.trimEnd();
  const lines = quoted.split(/\r\n?|\n/).map((line) => (line === '' ? '>' : `> ${line}`));
  return {
    text: `${text}\n\n${attribution}\n${lines.join('\n')}`,
    html:
      html &&
      append(
        html,
        `<div class="gmail_quote">${textAsHtml(attribution)}<blockquote type="cite">${textAsHtml(quoted)}</blockquote></div>`,
      ),
  };
}

function append(html: string, addition: string): string {
  const { end } = bodyRange(html);
  return `${html.slice(0, end)}<br>\n${addition}${html.slice(end)}`;
}
