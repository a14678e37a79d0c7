import { randomInt, randomUUID } from 'node:crypto';
import type { Composition } from '@mailstead/mime/compose';

const LOGO_ID = 'logo@example.com';
const LOGO = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 44 44">
<rect width="44" height="44" rx="11" fill="#3b5bdb"/>
<path d="m13 23 6 6 12-14" fill="none" stroke="#fff" stroke-width="4" stroke-linecap="round" stroke-linejoin="round"/>
</svg>`;

const INTRODUCTION = 'Enter this code to finish creating your account:';
const FOOTNOTE = 'This is a sample from Mailstead. Nobody signed up for anything.';
const NEXT_STEPS = `Next steps

1. Open Events to see the payload that this message made.
2. Add a webhook, and deliver another sample.
3. Read the API reference at /docs.
`;

function html(code: string, link: string): string {
  return `<!doctype html>
<html lang="en">
<body style="margin:0;padding:28px 16px;background:#f4f5f8;color:#1c2230;font:15px/1.55 system-ui,sans-serif">
<div style="max-width:420px;margin:0 auto;padding:28px 32px;background:#fff;border:1px solid #e3e6ec;border-radius:12px">
<img src="cid:${LOGO_ID}" width="44" height="44" alt="Example App">
<h1 style="margin:12px 0 6px;font-size:21px">Confirm your email address</h1>
<p style="margin:0">${INTRODUCTION}</p>
<p style="margin:18px 0;padding:12px;background:#f4f5f8;border-radius:8px;font:600 28px monospace;letter-spacing:6px;text-align:center">${code}</p>
<a href="${link}" style="display:block;padding:10px;background:#3b5bdb;border-radius:8px;color:#fff;font-weight:600;text-align:center;text-decoration:none">Confirm email address</a>
</div>
<p style="margin:16px 0 0;color:#667085;font-size:12px;text-align:center">${FOOTNOTE}</p>
</body>
</html>`;
}

/** A sign-up mail with one of everything: a code, a link, an inline image and an attachment. */
export function sampleFor(address: string): Composition {
  const code = String(randomInt(100_000, 1_000_000));
  const link = `https://example.com/confirm?token=${randomUUID()}`;
  return {
    messageId: `<${randomUUID()}@example.com>`,
    inReplyTo: null,
    references: [],
    date: new Date(),
    from: 'accounts@example.com',
    fromName: 'Example App',
    to: [address],
    cc: [],
    replyTo: [],
    subject: 'Confirm your email address',
    text: `${INTRODUCTION}\n\n${code}\n\nOr confirm your email address here: ${link}\n\n${FOOTNOTE}\n`,
    html: html(code, link),
    headers: {},
    attachments: [
      {
        filename: 'logo.svg',
        contentType: 'image/svg+xml',
        contentId: LOGO_ID,
        content: Buffer.from(LOGO),
      },
      {
        filename: 'next-steps.txt',
        contentType: 'text/plain',
        contentId: null,
        content: Buffer.from(NEXT_STEPS),
      },
    ],
  };
}
