// Installs, generates and builds whatever is missing or out of date. Needs only Node and npm.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { prisma, root, run } from './run.js';

const PNPM = 'pnpm@10.34.10';
const STAMPS = join(root, 'node_modules/.cache/mailstead');

function* filesUnder(path) {
  for (const entry of readdirSync(join(root, path), { withFileTypes: true })) {
    if (
      ['node_modules', 'generated', 'dist'].includes(entry.name) ||
      entry.name.endsWith('.test.ts')
    )
      continue;
    if (entry.isDirectory()) yield* filesUnder(join(path, entry.name));
    else yield join(path, entry.name);
  }
}

/** Runs `work` unless `output` exists and was made from these same inputs. */
function step(name, { inputs, output }, work) {
  const hash = createHash('sha256');
  for (const file of inputs) hash.update(file).update(readFileSync(join(root, file)));
  const digest = hash.digest('hex');
  const stamp = join(STAMPS, name);
  const current = existsSync(stamp) && readFileSync(stamp, 'utf8') === digest;
  if (current && existsSync(join(root, output))) return;

  console.error(`mailstead: ${name}...`);
  work();
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(stamp, digest);
}

// To install the package from git, npm has already fetched the build tools, unless it installs globally.
if (!process.argv.includes('--keep-install') || !existsSync(join(root, 'node_modules/esbuild'))) {
  step('installing', { inputs: ['pnpm-lock.yaml'], output: 'node_modules/.pnpm' }, () =>
    run(
      'npx',
      [
        '--yes',
        PNPM,
        'install',
        '--frozen-lockfile',
        '--prod=false',
        '--reporter=append-only',
        '--loglevel=error',
      ],
      { CI: 'true', npm_config_global: 'false' },
    ),
  );
}

step(
  'generating',
  {
    inputs: ['pnpm-lock.yaml', 'packages/db/prisma/schema.prisma'],
    output: 'packages/db/src/generated',
  },
  () => prisma('generate'),
);

// Editors and the checks need these types; running does not.
if (!process.argv.includes('--to-run')) {
  step(
    'typing the client',
    {
      inputs: [
        'pnpm-lock.yaml',
        ...[
          'services/api/src/v1',
          'services/api/src/openapi',
          'services/api/src/routing',
          'packages/events/src',
        ].flatMap((path) => [...filesUnder(path)]),
      ],
      output: 'packages/client/src/generated',
    },
    () => run(process.execPath, ['scripts/client-types.js']),
  );
}

// By itself, so that a change to the server does not wait for Vite.
step(
  'building the console',
  {
    inputs: [
      'pnpm-lock.yaml',
      ...['packages/console', 'packages/client/src'].flatMap((path) => [...filesUnder(path)]),
    ],
    output: 'packages/console/dist',
  },
  () =>
    run(
      process.execPath,
      ['node_modules/vite/bin/vite.js', 'build', 'packages/console', '--logLevel=warn'],
      { NODE_ENV: 'production' },
    ),
);

step(
  'building',
  {
    inputs: [
      'pnpm-lock.yaml',
      ...['scripts', 'packages', 'services'].flatMap((path) => [...filesUnder(path)]),
    ],
    output: 'dist/main.js',
  },
  () => run(process.execPath, ['scripts/build.js']),
);
