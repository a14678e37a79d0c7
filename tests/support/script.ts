import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('../..', import.meta.url));
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** Makes a file that Node can run, for tests that kill a process. Imports start at the project root. */
export async function compileScript(source: string) {
  const path = join(root, 'node_modules/.cache/test-scripts', `${randomUUID()}.mjs`);
  await build({
    stdin: { contents: source, resolveDir: root, loader: 'ts' },
    outfile: path,
    bundle: true,
    format: 'esm',
    platform: 'node',
    external: Object.keys(manifest.dependencies),
  });
  return { path, remove: () => rm(path) };
}
