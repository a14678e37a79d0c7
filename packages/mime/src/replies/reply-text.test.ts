import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { extractReplyText } from './index.ts';

const reply = (text: string, html: string | null = null) => extractReplyText({ text, html });
const ON_MONDAY = 'On Mon, 4 May 2026 at 09:12, Ana Reis <ana@example.com> wrote:';

describe.each([
  ON_MONDAY,
  'On Mon, May 4, 2026 at 9:12 AM Accounts Payable <\naccounts@example.com> wrote:',
  'On May 4, 2026, at 9:12 AM, Ana Reis\n<ana@example.com>\nwrote:',
  'Am 04.05.26 um 09:12 schrieb Ana Reis:',
  'Ana Reis <ana@example.com> schrieb am Mo., 4. Mai 2026, 09:12:',
  'Le lun. 4 mai 2026 à 09:12, Ana Reis <ana@example.com> a écrit :',
  'El lun, 4 may 2026 a las 9:12, Ana Reis (<ana@example.com>) escribió:',
  'Il giorno lun 4 mag 2026 alle ore 09:12 Ana Reis <ana@example.com> ha\nscritto:',
  'Op ma 4 mei 2026 om 09:12 schreef Ana Reis <ana@example.com>:',
  'пн, 4 мая 2026 г. в 09:12, Ana Reis <ana@example.com>:',
  '2026年5月4日(月) 9:12 Ana Reis <ana@example.com>:',
  'Ana Reis <ana@example.com> 于2026年5月4日周一 09:12写道：',
  '2026년 5월 4일 (월) 오전 9:12, Ana Reis <ana@example.com>님이 작성:',
  '---- On Mon, 04 May 2026 09:12:00 +0100 ana@example.com wrote ----',
])('under the attribution %j', (attribution) => {
  test('drops a marked quote', () => {
    expect(reply(`Friday works.\n\n${attribution}\n\n> Which day?\n>\n> Ana\n`)).toBe(
      'Friday works.',
    );
  });

  test('drops an unmarked quote that follows the reply with no blank line', () => {
    expect(reply(`Friday works\n${attribution}\nWhich day?`)).toBe('Friday works');
  });
});

test.each([
  '-----Original Message-----',
  '________________________________\nFrom: Ana Reis\nSent: 4 May 2026 09:12\nTo: Bo\nSubject: Visit',
  '*From:* Ana <ana@example.com>\n*Date:* 4 May 2026\n*To:* Bo\n*Subject:* Visit',
  'Von: Ana Reis\nGesendet: Montag, 4. Mai 2026 09:12\nAn: Bo\nBetreff: Besuch',
  'De : Ana Reis\nEnvoyé : lundi 4 mai 2026 09:12\nÀ : Bo\nObjet : Visite',
  '发件人：Ana Reis\n发送时间：2026年5月4日 9:12\n收件人：Bo\n主题：访问',
])('drops everything under the divider %j', (divider) => {
  expect(reply(`Friday works.\n\n${divider}\n\nWhich day?`)).toBe('Friday works.');
});

test('drops a quote whose attribution is inside it', () => {
  expect(reply(`Here it is:\r\n\r\n> ${ON_MONDAY}\r\n> \r\n> Which day?\r\n`)).toBe('Here it is:');
});

test('keeps a signature above or below the quote', () => {
  expect(reply(`Yes.\n\n-- \nBo\n\n${ON_MONDAY}\n> Friday?`)).toBe('Yes.\n\n-- \nBo');
  expect(reply(`Yes.\n\n${ON_MONDAY}\n> Friday?\n\n-- \nBo`)).toBe('Yes.\n\n-- \nBo');
});

test('keeps an answer written under the quote', () => {
  expect(reply(`${ON_MONDAY}\n> Which day?\n\nFriday.`)).toBe('Friday.');
});

test('keeps inline answers with their questions, and drops the unanswered rest', () => {
  const answered = `${ON_MONDAY}\n> Which day?\n\nFriday.\n\n> Where?\n\nLisbon.`;
  expect(reply(`${answered}\n\n> Best,\n> Ana`)).toBe(answered);
});

test('drops a closing quote under an unknown attribution when the HTML marks it as cited', () => {
  const text = 'Ie.\n\nYsgrifennodd Ana:\n> Dydd Gwener?';
  expect(reply(text, 'Ie.<blockquote type="cite">Dydd Gwener?</blockquote>')).not.toContain('>');
});

test('keeps a closing blockquote that no mail client wrote', () => {
  const text = 'Our motto\n\n> Lose nothing';
  expect(reply(text, '<p>Our motto</p><blockquote>Lose nothing</blockquote>')).toBe(text);
});

test('keeps a forward that only its subject gives away', () => {
  const text = 'Please pay.\n\nFrom: Ana\nSent: 4 May 2026\nTo: Bo\nSubject: Invoice\n\n40 EUR';
  expect(extractReplyText({ text, html: null, subject: 'FW: Invoice' })).toBe(text);
});

test.each([
  ['prose that reports speech', 'See this.\n\nOn 4 May 2026 the auditor wrote:\n\nAll is well.'],
  ['an itinerary', 'Your trip\n\nFrom: Lisbon\nTo: Oslo\nDate: 4 May 2026\n\nSeat 12A'],
  ['a quote its author introduces', 'The log says:\n\n> disk full'],
  ['a quote its author discusses', 'Hi\n\n> disk full\n\nWhat does that mean?'],
  ['a comparison', 'Sizes\n>5 GB is too much'],
  ['a message that is all quote', `${ON_MONDAY}\n> Which day?`],
  [
    'a forward',
    'FYI\n\n---------- Forwarded message ---------\nFrom: <a@example.com>\nDate: 4 May\nSubject: Hi\n\nHello',
  ],
  [
    'a quoted forward',
    'FYI\n\n> Begin forwarded message:\n>\n> From: Ana\n> Subject: Hi\n> Date: 4',
  ],
  [
    'answers typed into the earlier message',
    'My answers below.\n\n-----Original Message-----\nWhich day? [Bo] Friday',
  ],
  ['a very long message', `${'line\n'.repeat(30_000)}end`],
])('keeps %s whole', (_, text) => {
  expect(reply(text)).toBe(text);
});

test('never invents a line and never empties a message', () => {
  const line = fc.constantFrom('', 'Yes', '> Why?', '>', ON_MONDAY, '-- ', 'From: a@example.com');
  fc.assert(
    fc.property(fc.array(line, { maxLength: 20 }), (lines) => {
      const text = `${lines.join('\n')}\nend`;
      const result = reply(text);
      expect(result).not.toBe('');
      for (const kept of result.split('\n')) expect(text).toContain(kept);
    }),
    { seed: 1 },
  );
});
