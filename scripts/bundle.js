import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const dist = join(root, 'dist');

/** Workspace packages are bundled; the root package's dependencies stay imports. */
export const bundleOptions = {
  absWorkingDir: root,
  entryPoints: {
    main: 'packages/cli/src/main.ts',
    extractor: 'packages/core/src/attachment-text/extractor/process.ts',
  },
  outdir: dist,
  bundle: true,
  // A process loads only the services that it runs.
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  sourcemap: 'linked',
  sourcesContent: false,
  external: Object.keys(manifest.dependencies),
  logLevel: 'warning',
};

export function resetDist() {
  rmSync(dist, { recursive: true, force: true });
  cpSync(join(root, 'packages/db/prisma/migrations'), join(dist, 'migrations'), {
    recursive: true,
  });
}
