import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { cp, mkdtemp, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { deliver } from '../support/mail.ts';
import { BIN, type Mailstead, startMailstead } from '../support/mailstead.ts';
import { query } from '../support/postgres.ts';
import { sequenceIn } from '../support/streams.ts';
import { until } from '../support/until.ts';
import { runCommand } from './commands.ts';

let source: Mailstead;
let copy: Mailstead | undefined;
let folder: string;
let messages: string;
let original: { list: any[]; raws: Buffer[] };
const archive = () => join(folder, 'backup.tar.gz');

async function readMail({ api }: Mailstead) {
  const list = (await api.get(messages)).body.messages;
  const raws = list.map(async ({ id }: any) => (await api.get(`${messages}/${id}/raw`)).body);
  return { list, raws: await Promise.all<Buffer>(raws) };
}

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'mailstead-backup-'));
  source = await startMailstead({ MAILSTEAD_SECRET: undefined });
  messages = `/v1/mailboxes/${source.mailboxId}/messages`;
  await deliver(source, { subject: 'Grüße 🎉', text: 'tab\there\n\\.\n\\N back\\slash heron' });
  // Together they fill more than one part of the archive, and more than a pipe holds.
  for (let count = 0; count < 3; count++)
    await deliver(source, {
      html: `<!-- ${randomBytes(800_000).toString('base64')} -->Hi`.repeat(2),
      text: 'Hi',
    });
  original = await readMail(source);
});
afterAll(async () => {
  await Promise.all([source?.stop(), copy?.stop()]);
  await rm(folder, { recursive: true, force: true });
});

test('a backup is of one moment, while mail arrives and is deleted', async () => {
  const { DATABASE_URL, MAILSTEAD_DATA_DIR } = source.settings as Record<string, string>;
  const child = spawn(process.execPath, [BIN, 'backup', '-'], {
    env: { DATABASE_URL, MAILSTEAD_DATA_DIR },
  });
  const exited = once(child, 'exit');
  // Nobody reads yet, so the backup stands still just after it has begun.
  await once(child.stdout, 'readable');
  await deliver(source, { subject: 'Too late' });
  await source.api.delete(`${messages}/${original.list[0].id}`);
  await writeFile(archive(), await buffer(child.stdout));
  expect((await exited)[0]).toBe(0);
});

test('a restore that cannot be whole changes nothing, and says why', async () => {
  const DATABASE_URL = await source.postgres!.createDatabase();
  const secret = (await readFile(join(source.dataDir, 'secrets/secret'), 'utf8')).trim();
  const target = {
    DATABASE_URL,
    MAILSTEAD_SECRET: secret,
    MAILSTEAD_DATA_DIR: join(folder, 'unused'),
  };
  const cut = join(folder, 'cut.tar.gz');
  await writeFile(cut, (await readFile(archive())).subarray(0, -4));

  const refusals = await Promise.all([
    runCommand(['restore', cut], target),
    runCommand(['restore', archive()], {
      ...target,
      MAILSTEAD_SECRET: 'another-secret-altogether',
    }),
    runCommand(['restore', archive()], source.settings),
    runCommand(['backup', archive()], source.settings),
    runCommand(['backup', join(folder, 'no/such/folder')], source.settings),
  ]);
  const reasons = ['not a whole', 'MAILSTEAD_SECRET is not', 'already run', 'exists', 'ENOENT'];
  expect(refusals).toMatchObject(
    reasons.map((reason) => ({ code: 1, stderr: expect.stringMatching(`^.*${reason}.*\n$`) })),
  );
  expect(await query(DATABASE_URL, 'SELECT FROM accounts')).toEqual([]);
});

test('a restore into a new data folder brings back mail, search and the event log', async () => {
  const MAILSTEAD_DATA_DIR = await mkdtemp(join(tmpdir(), 'mailstead-'));
  await cp(join(source.dataDir, 'secrets'), join(MAILSTEAD_DATA_DIR, 'secrets'), {
    recursive: true,
  });
  expect(await runCommand(['restore', archive()], { MAILSTEAD_DATA_DIR })).toMatchObject({
    code: 0,
  });
  copy = await startMailstead({
    MAILSTEAD_DATA_DIR,
    DATABASE_URL: undefined,
    MAILSTEAD_SECRET: undefined,
  });

  const { list, raws } = await readMail(copy);
  expect(JSON.stringify(list) === JSON.stringify(original.list)).toBe(true);
  expect(raws.map((raw, index) => raw.equals(original.raws[index]))).toEqual([
    true,
    true,
    true,
    true,
  ]);
  await deliver(copy, { text: 'Another heron' });
  const found = await copy.api.get(`/v1/mailboxes/${copy.mailboxId}/search?q=heron`);
  expect(found.body.messages).toHaveLength(2);
  const { events } = (await copy.api.get('/v1/events/log?order=desc&limit=1')).body;
  expect(sequenceIn(events[0].id)).toBe(5);
});

test('a backup file is private, and lost blobs are reported', async () => {
  const blobs = await readdir(join(copy!.dataDir, 'blobs'), { recursive: true });
  await rm(
    join(
      copy!.dataDir,
      'blobs',
      blobs.find((name) => name.includes('/'))!,
    ),
  );
  const file = join(folder, 'second.tar.gz');
  const { code, stderr } = await runCommand(['backup', file], copy!.settings);
  expect([code, stderr]).toEqual([1, expect.stringContaining('the blob store lacks 1 of')]);
  expect((await stat(file)).mode & 0o777).toBe(0o600);
});

test('the banner leaves out a first key that has been replaced', async () => {
  const banner = () =>
    until('the banner', () => /API key.*/.exec(source.process().output.stdout)?.[0]);
  await source.restart({ MAILSTEAD_API_KEY: undefined });
  const [key] = /rm_\w+/.exec((await banner())!)!;
  expect(await runCommand(['admin', 'replace-key', 'agent'], source.settings)).toMatchObject({
    code: 0,
  });
  await source.restart();
  expect(await banner()).toContain('revoked');
  expect(source.process().output.stdout).not.toContain(key);
});
