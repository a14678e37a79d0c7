import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { parseInMemory as parse, testLimits } from './fixtures/parse-in-memory.ts';
import { parseMessage } from './index.ts';

const fixture = (name) => readFileSync(new URL(`./fixtures/${name}`, import.meta.url));
const cases = Object.entries<any>(JSON.parse(fixture('expected.json').toString()));
const collapse = (text) => text.replace(/\s+/g, ' ');
const multipart = (subtype, parts, boundary = subtype) =>
  `Content-Type: multipart/${subtype}; boundary=${boundary}\n\n` +
  parts.map((part) => `--${boundary}\n${part}\n`).join('') +
  `--${boundary}--\n`;
const file = (name, content = 'data') =>
  `Content-Disposition: attachment; filename="${name}"\n\n${content}`;
const names = (message) => message.attachments.map(({ filename }) => filename);
const inSlices = (bytes, size) =>
  Readable.from(
    Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
      bytes.subarray(index * size, (index + 1) * size),
    ),
  );

describe('mail that breaks inbound systems', () => {
  it.each(cases)('reads %s', async (name, expected) => {
    const message = await parse(fixture(name));
    expect(message).toMatchObject({
      subject: expected.subject,
      from: expected.from,
      to: expected.to,
    });
    for (const text of expected.textIncludes ?? []) expect(collapse(message.text)).toContain(text);
    for (const html of expected.htmlIncludes ?? []) expect(message.html).toContain(html);
    const attachments = message.attachments.map(({ saved, ...attachment }) => ({
      ...attachment,
      sha256: createHash('sha256').update(saved).digest('hex'),
    }));
    expect(attachments).toMatchObject(expected.attachments ?? []);
  });
});

describe('charsets', () => {
  it.each([
    ['UTF-8 labelled as ASCII', 'us-ascii', 'caf\xc3\xa9', 'café'],
    ['UTF-8 labelled as Latin-1', 'iso-8859-1', 'caf\xc3\xa9', 'café'],
    ['windows-1252 labelled as UTF-8', 'utf-8', 'caf\xe9 \x80', 'café €'],
    ['UTF-8 with one damaged byte', 'utf-8', 'caf\xc3\xa9 \xff', 'café \uFFFD'],
    ['an unknown label', 'x-unknown', 'caf\xe9', 'café'],
    ['an alias', 'ks_c_5601-1987', '\xbe\xc8\xb3\xe7', '안녕'],
    ['GBK labelled as GB2312', 'gb2312', '\xe9\x46', '镕'],
    ['EUC-JP labelled as ISO-2022-JP', 'iso-2022-jp', '\xbc\xa1\xa4\xce', '次の'],
    ['Shift_JIS labelled as ISO-2022-JP', 'iso-2022-jp', '\x8e\x9f\x82\xcc', '次の'],
    ['logical Hebrew', 'iso-8859-8-i', '\xe0', 'א'],
    ['UTF-7', 'unicode-1-1-utf-7', 'caf+AOk-', 'café'],
    ['a byte-order mark against the label', 'koi8-r', '\xef\xbb\xbf\xc3\xa9', 'é'],
  ])('reads %s', async (_, label, bytes, text) => {
    expect((await parse(`Content-Type: text/plain; charset=${label}\n\n${bytes}`)).text).toBe(text);
  });

  it("reads raw header bytes in the body's charset", async () => {
    const message = await parse('Subject: \xe4\xc1\nContent-Type: text/plain; charset=koi8-r\n\n.');
    expect(message.subject).toBe('Да');
  });

  it('takes the charset of unlabelled HTML from its meta tag', async () => {
    const message = await parse('Content-Type: text/html\n\n<meta charset="windows-1251">\xc4\xe0');
    expect(message.text).toBe('Да');
  });

  it('joins a character that is cut between two encoded words', async () => {
    expect((await parse('Subject: =?utf-8?Q?caf=C3?=\n =?UTF-8?B?qQ==?= x\n\n')).subject).toBe(
      'café x',
    );
  });
});

describe('headers', () => {
  it.each([
    ['Team: a@x.test, "B, b" <b@x.test>;, c@x.test', ['a@x.test', 'b@x.test', 'c@x.test']],
    ['a@x.test; b@x.test,,', ['a@x.test', 'b@x.test']],
    ['<@relay.test:a@x.test>', ['a@x.test']],
    ['a@x.test (Ann)\nTo: b@x.test', ['a@x.test', 'b@x.test']],
    ['=?utf-8?Q?Ann_=3Ca=40x=2Etest=3E?=', ['a@x.test']],
    ['=?utf-8?Q?b=40x=2Etest=2C?= <a@x.test>', ['a@x.test']],
    ['<Undisclosed Recipients>', []],
  ])('reads the recipients in %j', async (value, to) => {
    expect((await parse(`To: ${value}\n\n`)).to).toEqual(to);
  });

  it('reads a first field with a space before its colon', async () => {
    expect((await parse('From : Ann <a@x.test>\n\n')).from).toBe('a@x.test');
  });

  it('keeps parameters and repeated fields, under any name', async () => {
    const { headers } = await parse(
      'X-A: 1\nx-a: =?utf-8?Q?2=0A3?=\n__proto__: p\nContent-Type: text/plain;\n\tformat=fixed\n\n',
    );
    expect(Object.entries(headers)).toEqual([
      ['x-a', '1\n2 3'],
      ['__proto__', 'p'],
      ['content-type', 'text/plain; format=fixed'],
    ]);
  });

  it.each([
    ['no empty line after the header', 'Subject: s\nDisk is full\n', 's'],
    ['no header', 'Disk is full\n', ''],
    ['an mbox line', 'From a@x.test Mon Jan 1\nSubject: s\n\nDisk is full\n', 's'],
    ['a byte-order mark', '\xef\xbb\xbfSubject: s\n\nDisk is full\n', 's'],
    ['a badly folded field', 'X-A: one\ntwo\nSubject: s\n\nDisk is full\n', 's'],
    ['a missing boundary', 'Content-Type: multipart/mixed; boundary=b\n\nDisk is full\n', ''],
  ])('finds the text of a message with %s', async (_, source, subject) => {
    expect(await parse(source)).toMatchObject({ subject, text: 'Disk is full\n' });
  });
});

describe('bodies and attachments', () => {
  const html = 'Content-Type: text/html\n\n<p>rich</p>';

  it('derives the text when the plain alternative is blank', async () => {
    expect((await parse(multipart('alternative', ['\n ', html]))).text).toBe('rich');
    expect((await parse(multipart('alternative', ['\nplain', html]))).text).toBe('plain');
  });

  it('keeps the text of HTML mail to which a list added a footer', async () => {
    const message = await parse(multipart('mixed', [html, '\nfooter']));
    expect(message).toMatchObject({ text: 'rich\nfooter', html: '<p>rich</p>' });
  });

  it('unwraps flowed text', async () => {
    expect((await parse('Content-Type: text/plain; format=flowed\n\none \ntwo')).text).toBe(
      'one two',
    );
  });

  it('unwraps quoted flowed text, and leaves the signature separator alone', async () => {
    const message = await parse(
      'Content-Type: text/plain; format=flowed; delsp=yes\n\n> o \n> ne \n two \n-- \nAnn\n',
    );
    expect(message.text).toBe('> one\ntwo\n-- \nAnn\n');
  });

  it('lists what a mail client shows as a file, under safe and unique names', async () => {
    const message = await parse(
      multipart('mixed', [
        '\nbody',
        'Content-Type: text/plain; name=notes.txt\nContent-Disposition: inline\n\nnotes',
        'Content-Type: text/calendar\n\nBEGIN:VCALENDAR',
        'Content-Type: image/png\n\npng',
        file('../NOTES.txt'),
        multipart('digest', ['\nSubject: enclosed\n\ntext']),
      ]),
    );
    expect(message.text).toBe('body');
    expect(names(message)).toEqual([
      'notes.txt',
      'invite.ics',
      'attachment.png',
      'NOTES-2.txt',
      'message.eml',
    ]);
  });

  it('decodes a uuencoded part', async () => {
    const message = await parse(
      `Content-Transfer-Encoding: x-uuencode\n${file('a', 'begin 644 a\n$0V%T<P``\n`\nend\n')}`,
    );
    expect(message.attachments[0]?.saved.toString()).toBe('Cats');
  });

  it('gives the parts of a report, even past the attachment cap', async () => {
    const report = multipart('report', [
      '\nSorry',
      'Content-Type: message/delivery-status\n\nReporting-MTA: dns; x\n\nStatus: 5.1.1',
      'Content-Type: message/rfc822\n\nMessage-ID: <a@x>\n\nprivate text',
    ]);
    expect((await parse(report, { maxAttachments: 0 })).reportParts).toEqual([
      { contentType: 'message/delivery-status', text: 'Reporting-MTA: dns; x\n\nStatus: 5.1.1' },
      { contentType: 'message/rfc822', text: 'Message-ID: <a@x>' },
    ]);
  });
});

describe('limits', () => {
  it.each([
    [null, ['1234', '1234'], ['0', '1']],
    ['size', ['12345', '1', '1'], ['1', '2']],
    ['count', ['1', '1', '1'], ['0', '1']],
    ['both', ['1', '12345', '1', '1'], ['0', '2']],
    ['both', ['1', '1', '1', '12345'], ['0', '1']],
  ])('gives the reason %s for attachments %j', async (reason, contents, kept) => {
    const source = multipart(
      'mixed',
      contents.map((content, index) => file(index, content)),
    );
    const message = await parse(source, { maxAttachments: 2, maxAttachmentBytes: 4 });
    expect([message.dropped, names(message)]).toEqual([reason, kept]);
  });

  it('cuts a long body between characters', async () => {
    const message = await parse(Buffer.from(`\r\n${'€'.repeat(100)}`), { maxBodyBytes: 10 });
    expect(message).toMatchObject({ text: '€€€', limitExceeded: null });
  });

  it('keeps the first fields of a header that is too large', async () => {
    const message = await parse(`Subject: s\nX-A: ${'a'.repeat(200)}\n\ntext`, {
      maxHeaderBytes: 100,
    });
    expect(message).toMatchObject({ subject: 's', limitExceeded: 'header' });
  });

  it.each([200, 200_000])("stops at a part's header of %d bytes", async (size) => {
    const source = multipart('mixed', ['\nfirst', `X-A: ${'a'.repeat(size)}\n\nsecond`]);
    const message = await parse(source, { maxHeaderBytes: 100 });
    expect(message).toMatchObject({ text: 'first', limitExceeded: 'header' });
  });

  it('stops at too many parts, and still reads its source to the end', async () => {
    const source = inSlices(Buffer.from(multipart('mixed', Array(500).fill('\nx'))), 100);
    const message = await parse(source, { maxParts: 3 });
    expect(message).toMatchObject({ text: 'x\nx', limitExceeded: 'parts' });
    expect(source.readableEnded).toBe(true);
    const atLimit = await parse(multipart('mixed', ['\nx', '\nx']), { maxParts: 3 });
    expect(atLimit.limitExceeded).toBeNull();
  });

  it('stops at nesting that is too deep', async () => {
    const source = multipart('mixed', ['\ntop', multipart('related', ['\ndeep'])]);
    expect(await parse(source, { maxDepth: 1 })).toMatchObject({
      text: 'top',
      limitExceeded: 'depth',
    });
    expect(await parse(source, { maxDepth: 2 })).toMatchObject({
      text: 'top\ndeep',
      limitExceeded: null,
    });
  });
});

describe('failures of the caller', () => {
  const large = Buffer.from(file('a', 'x'.repeat(500_000)));

  it('rejects when an attachment cannot be saved', async () => {
    const saveAttachment = () => Promise.reject(new Error('disk full'));
    await expect(parseMessage(large, { limits: testLimits, saveAttachment })).rejects.toThrow(
      'disk full',
    );
  });

  it('rejects when the source fails, and fails the attachment being saved', async () => {
    async function* broken() {
      yield large;
      throw new Error('connection lost');
    }
    let saving;
    const saveAttachment = (content) => (saving = buffer(content));
    await expect(
      parseMessage(Readable.from(broken()), { limits: testLimits, saveAttachment }),
    ).rejects.toThrow('connection lost');
    await expect(saving).rejects.toThrow('not read to its end');
  });
});

describe('any bytes', () => {
  const fragment = fc.oneof(
    fc.uint8Array({ maxLength: 12 }).map((bytes) => Buffer.from(bytes).toString('latin1')),
    fc.constantFrom(
      ...['\r\n', '\r\n\r\n', '\0', '\r\n--b\r\n', '\r\n--b--\r\n', '\xed\xa0\x80', '&#xd800;&#0;'],
      ...['From', 'To', 'Subject', 'Message-ID', 'References', 'Content-ID'].map(
        (name) => `\r\n${name}: `,
      ),
      ...[
        'multipart/mixed; boundary=b',
        'text/html',
        'message/rfc822',
        'text/plain; charset=utf-16le',
      ].map((type) => `\r\nContent-Type: ${type}`),
      ...['base64', 'quoted-printable', 'uue'].map(
        (name) => `\r\nContent-Transfer-Encoding: ${name}`,
      ),
      ...['=?utf-16be?B?2AA=?=', '=?x?Q?=00?=', "; name*=utf-16be''%D8%00", '; charset=', '<a@b>'],
    ),
  );
  const damaged = fc
    .tuple(
      fc.constantFrom(
        '',
        ...cases.map(([name]) => fixture(name).toString('latin1').slice(0, 1500)),
      ),
      fc.array(fc.tuple(fc.nat(), fragment), { maxLength: 25 }),
    )
    .map(([start, edits]) =>
      edits.reduce((text, [place, insert]) => {
        const at = start === '' ? text.length : place % text.length;
        return text.slice(0, at) + insert + text.slice(at);
      }, start),
    )
    .map((text) => Buffer.from(text, 'latin1'));

  it('give a result that PostgreSQL and JSON accept', async () => {
    await fc.assert(
      fc.asyncProperty(damaged, async (bytes) => {
        JSON.stringify(await parse(bytes), (key, value) => {
          expect(key + (typeof value === 'string' ? value : '')).not.toMatch(/[\0\p{Surrogate}]/u);
          return key === 'saved' ? null : value;
        });
      }),
      { seed: 1, numRuns: 400 },
    );
  });

  it('give the same result however the stream is cut', async () => {
    await fc.assert(
      fc.asyncProperty(damaged, fc.integer({ min: 1, max: 90 }), async (bytes, size) => {
        expect(await parse(inSlices(bytes, size))).toEqual(await parse(bytes));
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});
