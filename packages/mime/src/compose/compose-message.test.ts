import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { simpleParser } from 'mailparser';
import { parseInMemory as parse } from '../parse/fixtures/parse-in-memory.ts';
import { safeFilename } from '../parse/index.ts';
import { composeMessage, type Composition } from './index.ts';

const compose = (changes: Partial<Composition>) =>
  composeMessage({
    messageId: '<id@example.com>',
    inReplyTo: null,
    references: [],
    date: new Date('2026-01-02T03:04:05Z'),
    from: 'ann@example.com',
    fromName: null,
    to: ['bob@example.org'],
    cc: [],
    replyTo: [],
    subject: 'Hello',
    text: 'Text',
    html: null,
    headers: {},
    attachments: [],
    ...changes,
  });
const attachment = (changes) => ({
  filename: 'a.bin',
  contentType: 'application/pdf',
  contentId: null,
  content: Buffer.from('data'),
  ...changes,
});

function expectSevenBitLines(raw: Buffer) {
  const lines = raw.toString('latin1').split('\r\n');
  expect(lines.filter((line) => !/^[\t -~]{0,998}$/.test(line))).toEqual([]);
}

describe('composing and then parsing', () => {
  const unit = fc.oneof(
    fc.string({ unit: 'grapheme', maxLength: 4 }),
    fc.string({ maxLength: 30 }),
    fc.constantFrom(' ', '   ', '"', '\\', '=?utf-8?Q?x?=', 'x'.repeat(100)),
  );
  const line = fc.array(unit, { maxLength: 8 }).map((units) => units.join('').trim());
  const body = fc.array(line, { maxLength: 5 }).map((lines) => `.${lines.join('\n')}\n`);
  const file = fc.record({
    filename: line.map(safeFilename),
    contentType: fc.constantFrom('text/plain', 'text/html', 'image/png'),
    contentId: fc.constant(null),
    content: fc.uint8Array({ maxLength: 300, size: 'max' }).map((bytes) => Buffer.from(bytes)),
  });
  const input = fc.record({
    subject: line,
    fromName: line.filter((name) => Buffer.byteLength(name) <= 400).map((name) => name || null),
    text: body,
    html: fc.option(body),
    attachments: fc.uniqueArray(file, {
      maxLength: 3,
      selector: ({ filename }) => filename.toLowerCase(),
    }),
  });

  it('gives back the input', async () => {
    await fc.assert(
      fc.asyncProperty(input, async ({ attachments, ...fields }) => {
        const raw = await compose({ ...fields, attachments });
        expectSevenBitLines(raw);
        const message = await parse(raw);
        expect(message).toMatchObject(fields);
        expect(message.attachments).toEqual(
          attachments.map(({ content, ...label }) => ({
            ...label,
            size: content.length,
            saved: content,
          })),
        );
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});

it.each(['x'.repeat(998), '計'.repeat(998), 'word '.repeat(199) + 'end', `a${' '.repeat(996)}b`])(
  'folds a 998-character subject and long lines so that another parser reads them (%#)',
  async (long) => {
    const raw = await compose({
      subject: long,
      text: long + long,
      headers: { 'X-Custom-A': long },
    });
    expectSevenBitLines(raw);
    const message = await simpleParser(raw);
    expect([message.subject, message.text?.trim()]).toEqual([long, long + long]);
  },
);

it('writes international domains in ASCII', async () => {
  const message = await parse(await compose({ to: ['bob@bücher.example', '"b, b"@example.org'] }));
  expect(message.to).toEqual(['bob@xn--bcher-kva.example', '"b, b"@example.org']);
});

it('ends the References chain with the parent, with or without brackets', async () => {
  const message = await parse(await compose({ inReplyTo: 'c@x', references: ['a@x', '<b@x>'] }));
  expect(message).toMatchObject({ inReplyTo: '<c@x>', references: ['<a@x>', '<b@x>', '<c@x>'] });
});

it('keeps the first and the latest ids of a long chain, and none too long for a line', async () => {
  const ids = Array.from({ length: 300 }, (_, index) => `<${index}@x>`);
  const raw = await compose({ references: ids, inReplyTo: `<${'a'.repeat(9000)}@x>` });
  expectSevenBitLines(raw);
  expect((await parse(raw)).references).toEqual([ids[0], ...ids.slice(-99)]);
});

it.each(['\r\n', '\n', '\r'])('lets %j in no field add a header', async (lineBreak) => {
  const text = `a@example.com${lineBreak}X-Added: 1`;
  const raw = await compose({
    ...{ messageId: text, inReplyTo: text, references: [text], subject: text },
    ...{ from: text, fromName: text, to: [text], cc: [text], replyTo: [text] },
    headers: { 'X-Custom-A': text, [text]: 'b' },
    attachments: [attachment({ filename: text, contentId: text, contentType: `a/b;${text}` })],
  });
  expectSevenBitLines(raw);
  expect(raw.toString()).not.toMatch(/^X-Added/im);
});

it('lets no extra header stand in for one of its own', async () => {
  const headers = { Bcc: 'eve@x', SUBJECT: 'eve', 'Content-Type': 'eve/x', 'X-Custom-A': 'é' };
  const raw = await compose({ headers });
  expect(raw.toString()).not.toContain('eve');
  expect((await parse(raw)).headers['x-custom-a']).toBe('é');
});

it('relates an inline image to the HTML', async () => {
  const image = attachment({ contentType: 'image/png', contentId: 'logo@x' });
  const raw = await compose({ html: '<img src="cid:logo@x">', attachments: [image] });
  expect(raw.toString()).toContain('multipart/related');
  expect((await parse(raw)).attachments).toMatchObject([{ contentId: 'logo@x' }]);
});

it.each([
  ['7bit', 'message/rfc822', 'Subject: a\r\n\r\nplain\r\n'],
  ['8bit', 'message/rfc822', 'Subject: a\r\n\r\ncafé\r\n'],
  ['base64', 'application/octet-stream', `Subject: a\r\n\r\n${'x'.repeat(999)}`],
  ['base64', 'application/octet-stream', 'Subject: a\r\n\r\n\r.\r'],
])('encloses a message unchanged, in %s as %s', async (encoding, contentType, source) => {
  const content = Buffer.from(source);
  const raw = await compose({
    attachments: [attachment({ contentType: 'message/rfc822', content })],
  });
  expect(raw.toString()).toContain(
    `${contentType}; name=a.bin\r\nContent-Transfer-Encoding: ${encoding}`,
  );
  expect((await parse(raw)).attachments).toMatchObject([{ contentType, saved: content }]);
});
