import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import { StartupError } from '@mailstead/runtime';
import { freePort } from '../../../../tests/support/ports.ts';
import { query } from '../../../../tests/support/postgres.ts';
import { compileScript } from '../../../../tests/support/script.ts';
import { until } from '../../../../tests/support/until.ts';
import { startEmbeddedPostgres } from './index.ts';

const password = `it's a "p@ss/word" \\ 100%`;
let home: string, dataDir: string;
let owner: Awaited<ReturnType<typeof compileScript>>;
const cleanUps: (() => unknown)[] = [];

async function start(options = {}) {
  const server = await startEmbeddedPostgres({ dataDir, password, ...options });
  cleanUps.push(server.stop);
  return server;
}

/** Another process that runs PostgreSQL, leading a process group as a shell's job does. */
function spawnOwner(folder = dataDir) {
  const child = spawn(process.execPath, [owner.path, folder, password], { detached: true });
  cleanUps.push(() => child.kill('SIGKILL'));
  const nextLine = async () => String((await once(child.stdout, 'data'))[0]).trim();
  const kill = async () => {
    child.kill('SIGKILL');
    await once(child, 'exit');
  };
  return { child, nextLine, kill };
}

const pidFile = () => join(dataDir, 'postgres/postmaster.pid');
const serverPid = () => parseInt(readFileSync(pidFile(), 'utf8'));
const keep = (url: string, note: string) => query(url, 'INSERT INTO notes VALUES ($1)', [note]);
const notes = async (url: string) => (await query(url, 'TABLE notes')).map((row) => row.note);

beforeAll(async () => {
  // Mode 0700, like a home folder.
  home = await mkdtemp(join(tmpdir(), 'mailstead home '));
  dataDir = join(home, 'data');
  owner = await compileScript(`
    import { startEmbeddedPostgres } from './packages/db/src/embedded/index.ts';
    const { url } = await startEmbeddedPostgres({ dataDir: process.argv[2], password: process.argv[3] });
    process.on('SIGINT', () => console.log('interrupted'));
    process.on('SIGTERM', () => { throw new Error('a crash'); });
    console.log(url);
  `);
  const server = await start();
  await query(server.url, 'CREATE TABLE notes (note text PRIMARY KEY)');
  await server.stop();
});
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0)) await cleanUp();
});
afterAll(async () => {
  await rm(home, { recursive: true, force: true });
  await owner.remove();
});

test('serves a durable UTF-8 database on loopback that folds the case of any script', async () => {
  const { url } = await start();
  const settings = await query(
    url,
    `SELECT current_database() AS name, current_setting('server_encoding') AS encoding,
      current_setting('listen_addresses') AS host, current_setting('fsync') AS fsync,
      current_setting('jit') AS jit, lower('ÄЖΩ'), 'ÉTÉ' ILIKE 'été' AS folds`,
  );
  expect(settings).toEqual([
    {
      name: 'mailstead',
      encoding: 'UTF8',
      host: '127.0.0.1',
      fsync: 'on',
      jit: 'off',
      lower: 'äжω',
      folds: true,
    },
  ]);
});

test('refuses a wrong password', async () => {
  const url = new URL((await start()).url);
  url.password = 'wrong';
  await expect(query(url.href, 'SELECT 1')).rejects.toThrow('password authentication failed');
});

test('keeps the data when the password was lost and a new one is given', async () => {
  const first = await start();
  await keep(first.url, 'old password');
  await first.stop();
  expect(await notes((await start({ password: 'new' })).url)).toContain('old password');
});

test('keeps the values of failed statements out of its log', async () => {
  const { url } = await start();
  await expect(query(url, `SELECT 'private words'::int`)).rejects.toThrow('private words');
  const log = readFileSync(join(dataDir, 'postgres.log'), 'utf8');
  expect(log).toContain('ready to accept connections');
  expect(log).not.toContain('private words');
});

test('outlives a Ctrl-C to its owner, and stops when the owner crashes', async () => {
  const { child, nextLine } = spawnOwner();
  const url = await nextLine();
  const pid = serverPid();
  process.kill(-child.pid!, 'SIGINT');
  expect(await nextLine()).toBe('interrupted');
  await keep(url, 'after Ctrl-C');
  expect(serverPid()).toBe(pid);

  child.kill('SIGTERM');
  await until('PostgreSQL to stop', () => !existsSync(pidFile()));
});

test('replaces a server that a killed owner left running', async () => {
  const { nextLine, kill } = spawnOwner();
  const orphanUrl = await nextLine();
  await kill();
  await keep(orphanUrl, 'orphaned');

  expect(await notes((await start({ port: await freePort() })).url)).toContain('orphaned');
  await expect(notes(orphanUrl)).rejects.toThrow('ECONNREFUSED');
});

test('recovers when the server was killed too, and a busy worker survived it', async () => {
  const { nextLine, kill } = spawnOwner();
  const url = await nextLine();
  await keep(url, 'committed');
  const busy = query(url, 'DO $$ BEGIN LOOP END LOOP; END $$').catch(() => 'ended');
  await until('the query to run', async () => {
    return (await query(url, `SELECT FROM pg_stat_activity WHERE query LIKE 'DO%'`)).length;
  });
  await kill();
  process.kill(serverPid(), 'SIGKILL');

  expect(await notes((await start()).url)).toContain('committed');
  expect(await busy).toBe('ended');
});

test('comes back at the same URL when only the server is killed', async () => {
  const { url } = await start();
  await keep(url, 'before the crash');
  process.kill(serverPid(), 'SIGKILL');
  expect(await until('the restart', () => notes(url))).toContain('before the crash');
});

test('leaves alone the server of a folder that it was copied from, pid file and all', async () => {
  const original = await start();
  const pid = serverPid();
  const copy = join(home, 'copy');
  await promisify(execFile)('cp', ['-R', dataDir, copy]);

  await keep((await start({ dataDir: copy })).url, 'in the copy');
  expect(await notes(original.url)).not.toContain('in the copy');
  expect(serverPid()).toBe(pid);
});

test('leaves alone a process that has taken the pid in postmaster.pid', async () => {
  const bystander = spawn('sleep', ['600']);
  cleanUps.push(() => bystander.kill());
  await writeFile(pidFile(), `${bystander.pid}\n${dataDir}/postgres\n1\n1\n\n\n\nready\n`);

  await keep((await start()).url, 'stale pid');
  expect([bystander.exitCode, bystander.signalCode]).toEqual([null, null]);
});

test('starts afresh after its owner was killed during initdb', async () => {
  const folder = join(home, 'interrupted');
  const { kill } = spawnOwner(folder);
  await until('initdb to be under way', () =>
    readdirSync(folder).some((name) => existsSync(join(folder, name, 'PG_VERSION'))),
  );
  await kill();

  expect(await query((await start({ dataDir: folder })).url, 'SELECT 1 AS n')).toEqual([{ n: 1 }]);
  expect(readdirSync(folder).sort()).toEqual(['postgres', 'postgres.log']);
});

test('says in one line that its port is taken', async () => {
  const port = await freePort();
  const squatter = createServer().listen(port, '127.0.0.1');
  cleanUps.push(() => squatter.close());
  const error = await start({ port }).catch((error) => error);
  expect(error).toBeInstanceOf(StartupError);
  expect(error.message).toMatch(/^.*could not create any TCP\/IP sockets.*$/);
});

test('says in one line that the cluster is of another version, and leaves it as it is', async () => {
  const version = join(home, 'older/postgres/PG_VERSION');
  await mkdir(join(version, '..'), { recursive: true, mode: 0o700 });
  await writeFile(version, '9.6\n');
  await writeFile(join(version, '../postgresql.conf'), '');
  const error = await start({ dataDir: join(home, 'older') }).catch((error) => error);
  expect(error).toBeInstanceOf(StartupError);
  expect(error.message).toMatch(/^.*database files are incompatible with server.*$/);
  expect(readFileSync(version, 'utf8')).toBe('9.6\n');
});
