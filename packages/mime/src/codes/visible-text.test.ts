import { expect, test } from '@jest/globals';
import { clipHtml, visibleText } from './index.ts';

test.each([
  'display:none',
  'DISPLAY : None !important; display: block',
  'display:/* */none',
  'visibility:hidden',
  'opacity:0',
  'font-size:0',
  'font-size:1px',
  'font:0/0 a',
  'max-height:0;overflow:hidden',
  'position:absolute;left:-9999px',
  'text-indent:-100em',
  'clip:rect(0,0,0,0)',
  'color:transparent',
  'color:#fff;background:#fff',
])('leaves out text styled %j', (style) => {
  expect(visibleText(`Hello<div style="${style}"><b>secret</b></div>`)).toBe('Hello');
});

test.each([
  '<p hidden>secret</p>',
  '<!-- secret -->',
  '<template><p>secret</p></template>',
  '<script>secret</script>',
  '<img width="1" height="1" alt="secret">',
  '<div hidden/>secret',
  '<div hidden><div>a</div></span></body>secret</div>',
  '<div style="display:none" style="">secret</div>',
  '<div style="display&#58;none">secret</div>',
  '<style>h1, .x { display: none }</style><p class="y x">secret</p>',
  '<p id="x">secret</p><style>@media screen { p#x { opacity: 0 } }</style>',
  '<div style="font-size:0"><p style="font-size:2em">secret</p></div>',
  '\u{e0073}\u{e0065}',
])('leaves out %j', (html) => {
  expect(visibleText(`Hello${html}`)).toBe('Hello');
});

test.each([
  '<td style="font-size:0"><div style="font-size:14px">Hello</div></td>',
  '<div style="visibility:hidden"><b style="visibility:visible">Hello</b></div>',
  '<div style="height:0;line-height:0;opacity:0.8;margin-left:-4px">Hello</div>',
  '<p style="font:bold 12px/0 Arial;color:rgb(0,0,0)">Hello</p>',
  '<style>@media (max-width:600px) { .x { display:none } }</style><p class="x">Hello</p>',
  '<style>.x { display:none }</style><p class="x" style="display:block">Hello</p>',
  '<!--[if mso]><style>p { display:none }</style><![endif]--><p>Hello</p>',
  '<p hidden>secret<p>Hello',
  '<table><tr><td hidden>secret<td>Hello</table>',
  '<img hidden>Hello',
])('keeps the text of %j', (html) => {
  expect(visibleText(html)).toBe('Hello');
});

test('keeps paragraphs, link targets and text that looks like markup', () => {
  const html = '<p>1 &lt;b&gt; &amp;amp;</p><p><a href="https://example.com/?a&amp;b">Go</a></p>';
  expect(visibleText(html)).toBe('1 <b> &amp;\n\nGo <https://example.com/?a&b>');
});

test('reads markup nested far deeper than the call stack', () => {
  expect(visibleText(`${'<b>'.repeat(50_000)}Hello${'</i>'.repeat(50_000)}`)).toBe('Hello');
});

test('clips HTML that is too long or has too many tags, and no other', () => {
  const newsletter = '<tr><td>News</td></tr>'.repeat(2000);
  expect(clipHtml(newsletter)).toBe(newsletter);
  expect(clipHtml('<b>'.repeat(1e6))).toBe('<b>'.repeat(12_000));
  expect(clipHtml('a'.repeat(1e6))).toHaveLength(512 * 1024);
});
