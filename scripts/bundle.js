import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './run.js';

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const dist = join(root, 'dist');

/** Finds workspace packages by folder, since an install by npm has no links to them. */
const workspace = {
  name: 'workspace',
  setup(build) {
    build.onResolve({ filter: /^@mailstead\// }, ({ path }) => {
      const [, name, subject = ''] = path.split('/');
      const entries = ['packages', 'services'].map((kind) =>
        join(root, kind, name, 'src', subject, 'index.ts'),
      );
      return { path: entries.find((entry) => existsSync(entry)) };
    });
  },
};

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
  plugins: [workspace],
  logLevel: 'warning',
};

export function resetDist() {
  rmSync(dist, { recursive: true, force: true });
  cpSync(join(root, 'packages/db/prisma/migrations'), join(dist, 'migrations'), {
    recursive: true,
  });
}
