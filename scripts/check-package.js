// Installs the package in an empty folder, as a user would, and runs the main job on it.
// By default from `npm pack`'s tarball; with --git, from this repository's last commit.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { root } from './run.js';

const folder = mkdtempSync(join(tmpdir(), 'mailstead-package-'));
const exec = (command, args, options) =>
  execFileSync(command, args, {
    cwd: folder,
    encoding: 'utf8',
    stdio: ['ignore', 'inherit', 'inherit'],
    timeout: 600_000,
    ...options,
  });

function packageSource() {
  if (process.argv.includes('--git')) return `git+${pathToFileURL(root).href}`;
  const name = exec('npm', ['pack', '--silent', '--pack-destination', folder], {
    cwd: root,
    stdio: 'pipe',
  });
  return join(folder, name.trim().split('\n').at(-1));
}

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => String(server.address().port));
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

async function runMainJob() {
  const [http, smtp] = await freePorts(2);
  const env = {
    PATH: process.env.PATH,
    MAILSTEAD_DATA_DIR: join(folder, 'data'),
    MAILSTEAD_HTTP_PORT: http,
    MAILSTEAD_SMTP_PORT: smtp,
    MAILSTEAD_URL: `http://127.0.0.1:${http}`,
    MAILSTEAD_API_KEY: 'key-for-the-package-check',
  };
  // What `npx mailstead` runs, without npx between us and its exit.
  const server = spawn(join(folder, 'node_modules/.bin/mailstead'), ['start'], {
    cwd: folder,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
    timeout: 120_000,
  });
  const ended = once(server, 'exit');
  try {
    for await (const line of createInterface(server.stdout)) if (line.includes('curl')) break;
    server.stdout.resume();
    exec(process.execPath, ['consumer.js'], { env });
  } finally {
    server.kill();
    await ended;
  }
}

try {
  writeFileSync(join(folder, 'package.json'), '{ "type": "module", "private": true }');
  exec('npm', [
    'install',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    '--loglevel=error',
    packageSource(),
  ]);
  copyFileSync(join(root, 'scripts/package-consumer.ts'), join(folder, 'consumer.ts'));
  const compiler = join(root, 'node_modules/typescript/bin/tsc');
  const typeRoots = join(root, 'node_modules/@types');
  exec(process.execPath, [
    compiler,
    'consumer.ts',
    '--strict',
    '--module',
    'nodenext',
    '--types',
    'node',
    '--typeRoots',
    typeRoots,
  ]);
  await runMainJob();
  console.log('The installed package runs the main job.');
} finally {
  rmSync(folder, { recursive: true, force: true });
}
