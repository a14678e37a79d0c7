// Runs `mailstead start`, and rebuilds and restarts it whenever a source file changes.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { context } from 'esbuild';
import { bundleOptions } from './bundle.js';
import { root } from './run.js';

let server;

async function stopServer() {
  if (!server || server.exitCode !== null || server.signalCode !== null) return;
  server.kill('SIGTERM');
  await once(server, 'exit');
}

async function restart({ errors }) {
  if (errors.length > 0) return;
  await stopServer();
  server = spawn(process.execPath, ['--enable-source-maps', 'bin/mailstead.js', 'start'], {
    cwd: root,
    stdio: 'inherit',
  });
}

const bundler = await context({
  ...bundleOptions,
  plugins: [...bundleOptions.plugins, { name: 'restart', setup: (build) => build.onEnd(restart) }],
});
await bundler.watch();

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => bundler.dispose().then(stopServer));
}
