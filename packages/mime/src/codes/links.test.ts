import { expect, test } from '@jest/globals';
import { findLinks } from './index.ts';

const inHtml = (html: string) => findLinks({ text: '', html });
const urlsIn = (text: string) => findLinks({ text, html: null }).map(({ url }) => url);

test('gives each link once, decoded, with its label', () => {
  const html =
    '<a href="https://example.com/?a=1&amp;b=2"><img src="x"></a>' +
    '<A HREF=" https://example.com/?a=1&b=2 "><b>Our</b>\n shop</A>' +
    '<a href="https://example.com/map"><img alt="Map"></a><p>https://example.com/bare</p>Bye';
  expect(inHtml(html)).toEqual([
    { url: 'https://example.com/?a=1&b=2', text: 'Our shop' },
    { url: 'https://example.com/map', text: 'Map' },
    { url: 'https://example.com/bare', text: '' },
  ]);
});

test.each(['Confirm your address', 'Sign in', 'E-Mail bestätigen', 'Vérifier', '验证邮箱'])(
  'puts %j first and unsubscribing last',
  (label) => {
    const html =
      '<a href="https://example.com/u?token=1">Unsubscribe</a><a href="https://example.com">Acme</a>' +
      `<a href="https://click.example.com/x1">${label}</a>`;
    expect(inHtml(html).map(({ text }) => text)).toEqual([label, 'Acme', 'Unsubscribe']);
  },
);

test('ranks a bare URL by its path and by the words before it', () => {
  expect(urlsIn('https://example.com/blog\nhttps://example.com/verify/9')[0]).toMatch(/9$/);
  expect(urlsIn('https://example.com/blog\nTo sign in, open:\nhttps://example.com/9')[0]).toMatch(
    /9$/,
  );
});

test.each([
  ['See https://example.com/a.', 'https://example.com/a'],
  ['(see https://example.com/a)', 'https://example.com/a'],
  ['<https://example.com/a>', 'https://example.com/a'],
  ['https://example.com/Go_(game)', 'https://example.com/Go_(game)'],
  ['请访问https://example.com/a。谢谢', 'https://example.com/a'],
])('leaves the punctuation out of %j', (text, url) => {
  expect(urlsIn(text)).toEqual([url]);
});

test('takes only visible web links', () => {
  const html =
    '<a href="javascript:go(\'https://example.com\')">a</a><a href="mailto:a@example.com">b</a>' +
    '<a href="/c">c</a><a href="https://[">d</a><p hidden><a href="https://example.com">Confirm</a>';
  expect(inHtml(html)).toEqual([]);
});

test('falls back on the text part when the HTML has no links', () => {
  expect(findLinks({ text: 'https://example.com/a', html: '<p>Hello</p>' })).toEqual([
    { url: 'https://example.com/a', text: '' },
  ]);
});

test('stops at fifty links without losing a late confirmation link', () => {
  const many = Array.from({ length: 200 }, (_, n) => `https://example.com/${n}`).join('\n');
  const urls = urlsIn(`${many}\nhttps://example.com/confirm`);
  expect(urls).toHaveLength(50);
  expect(urls[0]).toBe('https://example.com/confirm');
});

test('ranks a link with a vague label by the words before it', () => {
  const html =
    '<a href="https://example.com/a">Blog</a> To activate it, <a href="https://example.com/b">click here</a>';
  expect(findLinks({ text: '', html })[0]?.url).toBe('https://example.com/b');
});
