// Runs benchmark scenarios, each a script beside this file, one after another. See docs/performance.md.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../scripts/run.js';

/** These run only when they are named. */
const LONG = ['soak'];

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const known = readdirSync(join(root, 'bench'))
  .filter((file) => file.endsWith('.ts'))
  .map((file) => basename(file, '.ts'));
const options = process.argv.slice(2).filter((argument) => argument.startsWith('--'));
const named = process.argv.slice(2).filter((argument) => !options.includes(argument));

if (named.some((name) => !known.includes(name)) || options.some((each) => !each.includes('='))) {
  console.error(`Usage: npm run bench -- [${known.join(' | ')}]... [--option=value]...`);
  process.exit(2);
}

/** Jest refuses to be imported outside a test. No scenario calls it, so its import can go. */
const withoutJest = {
  name: 'without-jest',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^@jest\// }, () => ({ external: true, sideEffects: false })),
};

async function compile(name) {
  // As deep as tests/support, whose files find the project by a relative path.
  const outfile = join(root, 'node_modules/.bench', `${name}.mjs`);
  await build({
    entryPoints: [join(root, 'bench', `${name}.ts`)],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    external: Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }),
    plugins: [withoutJest],
    logLevel: 'error',
  });
  return outfile;
}

console.log(`Node ${process.version}, ${cpus().length} cores (${cpus()[0]?.model})`);
for (const name of named.length > 0 ? named : known.filter((each) => !LONG.includes(each))) {
  console.log(`\n${name}`);
  const { status } = spawnSync(process.execPath, [await compile(name), ...options], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
