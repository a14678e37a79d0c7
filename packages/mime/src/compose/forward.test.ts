import { expect, it } from '@jest/globals';
import { forwardInline, forwardSubject, forwardWrapped, replySubject } from './index.ts';

const file = (filename, contentId: string | null = null) => ({
  filename,
  contentType: 'image/png',
  contentId,
  content: Buffer.from(filename),
});
const original = {
  messageId: '<a@example.com>',
  from: 'ann@example.com',
  fromName: 'Ann',
  to: ['bob@example.org'],
  cc: ['cy@example.org'],
  date: new Date('2026-01-02T03:04:05Z'),
  subject: 'Plan <b>',
  text: '1 < 2',
  html: null,
  attachments: [],
};
const noNote = { subject: null, text: null, html: null, attachments: [] };

it.each([
  ['Plan', 'Fwd: Plan', 'Re: Plan'],
  ['FW: Plan', 'FW: Plan', 'Re: FW: Plan'],
  ['RE: Plan', 'Fwd: RE: Plan', 'RE: Plan'],
  [' ', 'Fwd: (no subject)', 'Re: (no subject)'],
])('prefixes the subject %j once', (subject, forward, reply) => {
  expect([forwardSubject(subject), replySubject(subject)]).toEqual([forward, reply]);
});

it("puts the note above the original's header and text", () => {
  expect(forwardInline(original, { ...noNote, text: 'See below' })).toEqual({
    subject: 'Fwd: Plan <b>',
    headers: { 'X-Forwarded-Message-Id': '<a@example.com>' },
    text: [
      'See below',
      '',
      '---------- Forwarded message ---------',
      'From: Ann <ann@example.com>',
      'Date: Fri, 02 Jan 2026 03:04:05 GMT',
      'Subject: Plan <b>',
      'To: bob@example.org',
      'Cc: cy@example.org',
      '',
      '1 < 2',
    ].join('\n'),
    html: null,
    attachments: [],
  });
});

it('escapes the header and a plain original under an HTML note', () => {
  const { html, text } = forwardInline(original, { ...noNote, html: '<p>Look</p>' });
  expect(html).toMatch(/^<p>Look<\/p>.*Subject: Plan &lt;b&gt;.*1 &lt; 2/s);
  expect(text).toMatch(/^Look\n/);
});

it("writes into the original's body and keeps its inline images", () => {
  const forward = forwardInline(
    {
      ...original,
      html: '<html><body id="b"><img src="cid:i"></body>',
      attachments: [file('i.png', 'i')],
    },
    { ...noNote, text: 'a & b' },
  );
  expect(forward.html).toMatch(/^<html><body id="b">.*a &amp; b.*From: Ann.*<img src="cid:i">/s);
  expect(forward.attachments).toEqual([file('i.png', 'i')]);
});

it("renames the original's file when names clash", () => {
  const { attachments } = forwardInline(
    { ...original, attachments: [file('a.png'), file('forwarded-a-1.png')] },
    { ...noNote, attachments: [file('A.png')] },
  );
  expect(attachments.map(({ filename }) => filename)).toEqual([
    'forwarded-a-2.png',
    'forwarded-a-1.png',
    'A.png',
  ]);
});

it('wraps the raw original under the note', () => {
  const raw = Buffer.from('Subject: Plan\r\n\r\nText\r\n');
  expect(
    forwardWrapped({ ...original, raw }, { ...noNote, subject: 'Own', text: 'FYI' }),
  ).toMatchObject({
    subject: 'Own',
    text: 'FYI',
    attachments: [{ filename: 'forwarded.eml', contentType: 'message/rfc822', content: raw }],
  });
});
