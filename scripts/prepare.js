// npm runs this before it packs the package, and when it installs it from git.
import { run } from './run.js';

// pnpm runs it too, in the middle of the set-up that does the same work.
if (!process.env.npm_config_user_agent?.startsWith('pnpm')) {
  run(process.execPath, ['scripts/setup.js', '--keep-install']);
  run(process.execPath, [
    'node_modules/typescript/bin/tsc',
    '-p',
    'packages/client/tsconfig.types.json',
  ]);
}
