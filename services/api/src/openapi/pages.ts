import { fileURLToPath } from 'node:url';
import type { Core } from '@mailstead/core';
import { VERSION } from '@mailstead/runtime';
import express, { Router } from 'express';
import type { Dialect } from '../routing/dialect.ts';
import { openApiDocument } from './document.ts';

/** The build copies Swagger UI there, so the page needs no CDN. */
const ASSETS = fileURLToPath(new URL('reference', import.meta.url));

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Mailstead API</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/docs/swagger-ui.css">
<main id="reference"></main>
<script src="/docs/swagger-ui-bundle.js"></script>
<script src="/docs/start.js"></script>
</html>`;
const START = `SwaggerUIBundle({ url: '/openapi.json', dom_id: '#reference', deepLinking: true, validatorUrl: null });`;
const POLICY =
  "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

/** `/openapi.json` and its reference page, `/docs`. */
export function referencePages({ settings }: Core, dialects: Dialect[]): Router {
  let document: object | undefined;
  return Router()
    .get('/openapi.json', (_request, response) =>
      response.json((document ??= openApiDocument(dialects, settings.publicUrl, VERSION))),
    )
    .get('/docs', (_request, response) =>
      response.set('Content-Security-Policy', POLICY).type('html').send(PAGE),
    )
    .get('/docs/start.js', (_request, response) => response.type('js').send(START))
    .use('/docs', express.static(ASSETS, { maxAge: '1h' }));
}
