// Writes the client's types, from the OpenAPI document that the API's own schemas give.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import openapiTypes, { astToString } from 'openapi-typescript';
import { bundleOptions } from './bundle.js';
import { root } from './run.js';

const describer = join(root, 'node_modules/.cache/mailstead/openapi.mjs');
await build({
  stdin: {
    resolveDir: join(root, 'services/api/src'),
    contents: `
      import { openApiDocument } from './openapi/document.ts';
      import { v1 } from './v1/index.ts';
      export default openApiDocument([v1], '/', '');`,
  },
  outfile: describer,
  bundle: true,
  format: 'esm',
  platform: 'node',
  external: bundleOptions.external,
  plugins: bundleOptions.plugins,
  logLevel: 'error',
});

const { default: document } = await import(pathToFileURL(describer).href);
const types = await openapiTypes(JSON.stringify(document), {
  defaultNonNullable: false,
  silent: true,
});
const folder = join(root, 'packages/client/src/generated');
mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, 'api.ts'), astToString(types));
