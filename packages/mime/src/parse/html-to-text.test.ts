import { expect, it } from '@jest/globals';
import { htmlToText } from './html-to-text.ts';

it.each([
  ['blocks', '<h1>Hi</h1><p>a\n b<br>c</p><div>d</div><div>e</div>', 'Hi\n\na b\nc\n\nd\ne'],
  ['entities', 'caf&eacute; &amp;&nbsp;<b>t</b>ea', 'café & tea'],
  ['nothing invisible', '<title>t</title><style>p{}</style><script>x</script><!-- c -->a', 'a'],
  [
    'link targets',
    '<a href="https://x.test/?a&amp;b">Confirm</a>',
    'Confirm <https://x.test/?a&b>',
  ],
  ['a link to itself once', '<a href="https://x.test/">x.test</a>', 'x.test'],
  ['tables', '<table><tr><td>a</td><td>1</td></tr><tr><td>b</td></tr></table>', 'a 1\nb'],
  ['lists', '<ul><li><p>a</p><li>b</ul>', '- a\n\n- b'],
  ['quotes', 'a<blockquote>b<blockquote>c</blockquote></blockquote>d', 'a\n\n> b\n>\n>> c\n\nd'],
  ['preformatted text', '<pre>a\n  b</pre>', 'a\n  b'],
  ['text under any depth of markup', `${'<div>'.repeat(100_000)}deep`, 'deep'],
])('shows %s', (_, html, text) => {
  expect(htmlToText(html)).toBe(text);
});
