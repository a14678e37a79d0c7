import type { Core } from '@mailstead/core';
import express, { type Express } from 'express';
import { DIALECTS } from './dialects.ts';
import { mountDialect } from './routing/mount.ts';

export function createApp(core: Core): Express {
  const app = express();
  app.disable('x-powered-by');
  app.disable('etag');
  for (const dialect of DIALECTS) app.use(mountDialect(core, dialect));
  return app;
}
