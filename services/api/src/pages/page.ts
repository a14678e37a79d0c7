import { createHash } from 'node:crypto';
import type { Response } from 'express';

/** None of its HTML may come from a request. */
export interface Page {
  title: string;
  html: string;
  script?: string;
}

const STYLE = `
  :root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif }
  main { max-width: 52rem; margin: 3rem auto; padding: 0 1rem }
  .scroll { overflow-x: auto }
  table { border-collapse: collapse; width: 100% }
  th, td { padding: .5rem .75rem; text-align: right; border-bottom: 1px solid #8884 }
  th:first-child { text-align: left; padding-left: 0 }
  form { display: grid; gap: .75rem; max-width: 26rem }
  label { display: grid }
  input, select, button { font: inherit; padding: .5rem }
  code { overflow-wrap: anywhere }
`;

function hashSource(inline: string): string {
  return `'sha256-${createHash('sha256').update(inline).digest('base64')}'`;
}

/** A page for people who follow a link from a mail or an error. It loads nothing else. */
export function sendPage(response: Response, { title, html, script }: Page): void {
  const policy = [
    "default-src 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    `style-src ${hashSource(STYLE)}`,
    ...(script ? [`script-src ${hashSource(script)}`, "connect-src 'self'"] : []),
  ];
  response
    .set({ 'Content-Security-Policy': policy.join('; '), 'Cache-Control': 'no-store' })
    .type('html').send(`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Mailstead</title>
<style>${STYLE}</style>
<main><h1>${title}</h1>${html}</main>
${script ? `<script>${script}</script>` : ''}
</html>`);
}
