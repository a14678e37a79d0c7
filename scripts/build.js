import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { bundleOptions, resetDist } from './bundle.js';
import { root } from './run.js';

resetDist();
for (const file of ['swagger-ui.css', 'swagger-ui-bundle.js', 'LICENSE', 'NOTICE']) {
  cpSync(join(root, 'node_modules/swagger-ui-dist', file), join(root, 'dist/reference', file), {
    dereference: true,
  });
}
cpSync(join(root, 'packages/console/dist'), join(root, 'dist/console'), { recursive: true });
await build(bundleOptions);
// By itself, so that it shares no chunk with the server and runs in a browser too.
await build({
  ...bundleOptions,
  entryPoints: { 'client/index': 'packages/client/src/index.ts' },
  splitting: false,
  platform: 'neutral',
});
