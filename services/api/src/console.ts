import { fileURLToPath } from 'node:url';
import express, { Router } from 'express';

/** The build puts packages/console there. */
const FILES = fileURLToPath(new URL('console', import.meta.url));

/** Only these get the app's shell, so that a mistyped API path stays a JSON 404. */
const PAGES = ['/', '/mail{/*rest}', '/events{/*rest}', '/webhooks{/*rest}', '/settings{/*rest}'];

const LOCKED = "default-src 'none'; base-uri 'none'; form-action 'none'";
const PAGE_POLICY = `${LOCKED}; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; frame-src 'self'; frame-ancestors 'none'`;

/**
 * A srcdoc frame inherits its parent's policy (HTML §7.1.7, "policy containers"). So mail is framed
 * inside this empty page, and the console's own policy need not admit inline styles or remote images.
 */
const MAIL_HOST = `<!doctype html>
<title>Message</title>
<style>html, body, iframe { display: block; width: 100%; height: 100%; margin: 0; border: 0 }</style>`;

function mailPolicy(remoteImages: boolean): string {
  const images = remoteImages ? 'data: https: http:' : 'data:';
  return `${LOCKED}; style-src 'unsafe-inline'; img-src ${images}; frame-ancestors 'self'`;
}

/** The web console. */
export function consolePages(): Router {
  return Router()
    .get(PAGES, (_request, response) =>
      response
        .set({ 'Content-Security-Policy': PAGE_POLICY, 'Cache-Control': 'no-cache' })
        // An npm package's files all have one date, which would make an old shell look current.
        .sendFile('index.html', { root: FILES, lastModified: false }),
    )
    .get('/mail-frame', (request, response) =>
      response
        .set('Content-Security-Policy', mailPolicy(request.query.images === 'remote'))
        .type('html')
        .send(MAIL_HOST),
    )
    .use(
      '/assets',
      express.static(`${FILES}/assets`, { immutable: true, maxAge: '1y', redirect: false }),
    );
}
