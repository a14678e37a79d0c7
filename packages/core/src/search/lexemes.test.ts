import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { lexemesOfMessage } from './entry.ts';
import { lexemesOf } from './lexemes.ts';

const seeded = { seed: 7, numRuns: 500 };
const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: 'grapheme' }),
  fc.emailAddress(),
);

function finds(query: string, text: string): boolean {
  const lexemes = lexemesOf(text);
  return [...lexemesOf(query)].every((lexeme) => lexemes.has(lexeme));
}

test.each([
  ['resume', 'Résumé'],
  ['ŁÓDŹ', 'lodz'],
  ['istanbul', 'İSTANBUL'],
  ['ΟΔΟΣ', 'οδός'],
  ['office', 'ｏｆﬁｃｅ'],
  ['password', 'pass\u00adwo\u200drd'],
  ['مرحبا', 'مَرْحَبًا'],
  ['ガス', 'ｶﾞｽ料金'],
  ['iphone', '新しいiPhoneを買う'],
  ['猫', '黒猫です'],
  ['서울', '서울에서'],
  ['ข้าว', 'ฉันกินข้าวแล้ว'],
  ['ada@example.com', 'Write to <Ada@Example.com>.'],
  ['example.com', 'ada@example.com'],
])('%s finds %s', (query, text) => {
  expect(lexemesOf(query).size).toBeGreaterThan(0);
  expect(finds(query, text)).toBe(true);
});

test.each([
  ['cat', 'category'],
  ['カス', 'ガス'],
  ['京都', '都の東京'],
  ['ada@example.com', 'Ada wrote to bo@example.com'],
])('%s does not find %s', (query, text) => {
  expect(finds(query, text)).toBe(false);
});

test('any text finds itself among other words', () => {
  fc.assert(
    fc.property(anyText, anyText, anyText, (before, query, after) =>
      finds(query, `${before} ${query} ${after}`),
    ),
    seeded,
  );
});

test('any stretch of unspaced text finds the whole', () => {
  const unspaced = fc.string({ unit: fc.constantFrom(...'東京タワーのがก้า서울𠮷') });
  fc.assert(
    fc.property(unspaced, unspaced, unspaced, (before, query, after) =>
      finds(query, before + query + after),
    ),
    seeded,
  );
});

test('a lexeme needs no escaping, and fits PostgreSQL', () => {
  fc.assert(
    fc.property(anyText, fc.nat(300), (text, times) => {
      for (const lexeme of lexemesOf(text.repeat(times))) {
        expect(lexeme).toMatch(/^[^\s'\\#\0\p{Surrogate}]+$/u);
        expect(Buffer.byteLength(lexeme)).toBeLessThan(2046);
      }
    }),
    { ...seeded, numRuns: 200 },
  );
});

test.each([' ', ','])(
  'no word of a long body is lost between slices, with "%s" between words',
  async (separator) => {
    const words = Array.from({ length: 20_000 }, (_, n) => `word${n}`);
    const lexemes = new Set(
      await lexemesOfMessage({
        ...{ id: '', mailboxId: '', subject: '', fromName: null, fromAddress: '', attachments: [] },
        ...{ toAddresses: [], ccAddresses: [], bccAddresses: [], replyTo: [] },
        ...{ bodyText: words.join(separator), bodyHtml: null },
      }),
    );
    expect(words.filter((word) => !lexemes.has(word))).toEqual([]);
  },
);
