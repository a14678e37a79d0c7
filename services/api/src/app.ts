import { setMaxListeners } from 'node:events';
import type { Core } from '@mailstead/core';
import { corsPolicy } from '@mailstead/runtime';
import express, { type Express } from 'express';
import helmet from 'helmet';
import { consolePages } from './console.ts';
import { DIALECTS } from './dialects.ts';
import { referencePages } from './openapi/pages.ts';
import { mountDialect } from './routing/mount.ts';

/** `stopping` aborts when the service stops, for requests that would otherwise wait. */
export function createApp(core: Core, stopping: AbortSignal): Express {
  const { corsOrigins, trustedProxies } = core.settings.api;
  setMaxListeners(0, stopping);
  const app = express();
  app.disable('etag');
  app.set('trust proxy', trustedProxies);
  // Each page sets its own content policy, and HSTS is for whoever ends TLS.
  app.use(
    helmet({
      contentSecurityPolicy: false,
      strictTransportSecurity: false,
      crossOriginResourcePolicy: false,
    }),
  );
  app.use(corsPolicy(corsOrigins));
  app.use(consolePages());
  app.use(referencePages(core, DIALECTS));
  for (const dialect of DIALECTS) app.use(mountDialect({ core, stopping }, dialect));
  return app;
}
