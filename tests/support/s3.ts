import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { type Daemon, startDaemon } from './daemon.ts';
import { freePort } from './ports.ts';
import { findProgram, type Need } from './programs.ts';

const PROGRAMS = ['monmaptool', 'ceph', 'ceph-mon', 'ceph-osd', 'radosgw', 'radosgw-admin'];

export const S3: Need = {
  what: 'radosgw',
  present: PROGRAMS.every((name) => findProgram(name)),
  install: 'apt install radosgw ceph-mon ceph-osd',
};

/** Allow this long for `startS3`: on a busy machine it can outlast the usual time limit. */
export const S3_START_MS = 180_000;

const ACCESS_KEY = 'MAILSTEADTESTKEY';
const SECRET_KEY = 'a/secret+that:needs@encoding';

export type TestS3 = Awaited<ReturnType<typeof startS3>>;

/** A real S3 server: Ceph's gateway on a one-node cluster in memory. The URL's bucket is not made yet. */
export async function startS3() {
  const dir = await mkdtemp(join(tmpdir(), 'mailstead-s3-'));
  const daemons: Daemon[] = [];
  const stop = async () => {
    await Promise.all(daemons.map((daemon) => daemon.kill()));
    await rm(dir, { recursive: true, force: true });
  };

  const [fsid, port] = [randomUUID(), await freePort()];
  const monitor = `[v2:127.0.0.1:${await freePort()}]`;
  const [config, monmap] = [join(dir, 'ceph.conf'), join(dir, 'monmap')];
  const run = (name: string, ...args: string[]) =>
    promisify(execFile)(findProgram(name)!, ['-c', config, ...args], { timeout: S3_START_MS });
  const serve = async (name: string, args: string[], isReady: () => unknown = () => true) => {
    const path = findProgram(name)!;
    daemons.push(await startDaemon(path, ['-c', config, '-f', ...args], isReady, S3_START_MS));
  };

  try {
    await writeFile(config, configuration({ dir, fsid, monitor, port }));
    await mkdir(join(dir, 'osd'));
    await run('monmaptool', '--create', '--fsid', fsid, '--addv', 'a', monitor, monmap);
    await run('ceph-mon', '--mkfs', '-i', 'a', '--monmap', monmap);
    await serve('ceph-mon', ['-i', 'a']);
    await run('ceph', 'osd', 'create');
    await run('ceph-osd', '--mkfs', '-i', '0');
    await serve('ceph-osd', ['-i', '0']);
    const user = ['--uid=test', '--display-name=test'];
    const keys = [`--access-key=${ACCESS_KEY}`, `--secret-key=${SECRET_KEY}`];
    await run('radosgw-admin', 'user', 'create', ...user, ...keys);
    await serve('radosgw', [], async () => (await fetch(`http://127.0.0.1:${port}`)).text());
  } catch (error) {
    await stop();
    throw error;
  }
  const credentials = `${ACCESS_KEY}:${encodeURIComponent(SECRET_KEY)}`;
  return { url: `http://${credentials}@127.0.0.1:${port}/mailstead`, stop };
}

function configuration(cluster: { dir: string; fsid: string; monitor: string; port: number }) {
  const { dir, fsid, monitor, port } = cluster;
  return `[global]
fsid = ${fsid}
mon host = ${monitor}
ms bind msgr1 = false
auth cluster required = none
auth service required = none
auth client required = none
# The gateway defaults to an encrypted mode, which needs the authentication that is off here.
ms mon client mode = crc
keyring = ${dir}/keyring
run dir = ${dir}
crash dir = ${dir}
admin socket =
log to file = false
mon cluster log to file = false
mon data = ${dir}/mon
mon data avail crit = 0
mon allow pool size one = true
paxos propose interval = 0.02
paxos min wait = 0.01
osd data = ${dir}/osd
osd objectstore = memstore
osd pool default size = 1
osd pool default pg num = 1
osd pool default pg autoscale mode = off
osd crush chooseleaf type = 0
rgw data = ${dir}/rgw
rgw frontends = beast endpoint=127.0.0.1:${port}
rgw thread pool size = 16

[osd]
public addr = 127.0.0.1
cluster addr = 127.0.0.1
`;
}
