import { execFile } from 'node:child_process';
import { chmod, chown, mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { type Daemon, startDaemon } from './daemon.ts';
import { freePort } from './ports.ts';
import { findProgram, type Need } from './programs.ts';

export const POSTFIX: Need = {
  what: 'Postfix, which only root can start,',
  present: findProgram('postfix') !== undefined && process.getuid?.() === 0,
  install: 'apt install postfix, and run as root',
};

const NOBODY = 65534;

export interface PostfixOptions {
  /** Mail to any address at this domain goes into one maildir. */
  maildirDomain?: string;
  /** Postfix transports by address or domain, such as `smtp:[127.0.0.1]:2525`. The rest is discarded. */
  transports?: Record<string, string>;
  /** Further lines of main.cf. */
  parameters?: Record<string, string>;
}

export type Postfix = Awaited<ReturnType<typeof startPostfix>>;

/** A real Postfix on loopback, with its own configuration and spool. It looks nothing up in DNS. */
export async function startPostfix(options: PostfixOptions = {}) {
  const dir = await mkdtemp(join(tmpdir(), 'mailstead-postfix-'));
  const [config, maildir, port] = [join(dir, 'etc'), join(dir, 'mail/box/new'), await freePort()];
  const run = async (name: string, ...args: string[]) =>
    (await promisify(execFile)(findProgram(name)!, ['-c', config, ...args])).stdout.trim();
  const log = () => readFile(join(dir, 'log'), 'utf8');
  const files = () => readdir(maildir).catch(() => []);
  let master: Daemon | undefined;
  // Its other processes end when the master does.
  const stop = async () => {
    await master?.kill();
    await rm(dir, { recursive: true, force: true, maxRetries: 5 });
  };

  try {
    await chmod(dir, 0o755);
    for (const name of ['etc', 'spool', 'mail']) await mkdir(join(dir, name));
    await chown(join(dir, 'mail'), NOBODY, NOBODY);
    await writeFile(join(config, 'main.cf'), mainCf(dir, options));
    await writeFile(join(config, 'master.cf'), masterCf(port));
    const daemons = await run('postconf', '-h', 'daemon_directory');
    const [uid, gid] = await Promise.all([idOf('passwd', 'postfix'), idOf('group', 'postdrop')]);
    await makeSpool(dir, uid, gid);
    const hasStarted = async () => (await log()).includes('daemon started');
    master = await startDaemon(join(daemons, 'master'), ['-c', config, '-s'], hasStarted);
  } catch (error) {
    await stop();
    throw error;
  }

  return {
    port,
    url: `smtp://127.0.0.1:${port}`,
    log,
    /** How many messages the maildir holds. */
    count: async () => (await files()).length,
    /** The maildir's messages, with LF line ends. */
    messages: async () => Promise.all((await files()).map((name) => readFile(join(maildir, name)))),
    stop,
  };
}

async function idOf(database: 'passwd' | 'group', name: string) {
  const { stdout } = await promisify(execFile)('getent', [database, name]);
  return Number(stdout.split(':')[2]);
}

/** What `postfix check` would make, without its seconds of shell script. */
async function makeSpool(dir: string, uid: number, gid: number) {
  const queues = 'active bounce corrupt defer deferred flush hold incoming maildrop saved trace';
  const inSpool = [...queues.split(' '), 'pid', 'private', 'public'].map((name) => `spool/${name}`);
  for (const name of [...inSpool, 'data']) {
    await mkdir(join(dir, name), { mode: 0o700 });
    await chown(join(dir, name), uid, gid);
  }
}

function mainCf(dir: string, { maildirDomain = '', transports = {}, parameters }: PostfixOptions) {
  const routes = Object.entries(transports).map(([key, value]) => `{ ${key} = ${value} }`);
  const all = {
    compatibility_level: '3.6',
    queue_directory: `${dir}/spool`,
    data_directory: `${dir}/data`,
    maillog_file: `${dir}/log`,
    maillog_file_prefixes: dir,
    myhostname: 'postfix.example.net',
    mydestination: '',
    mynetworks: '127.0.0.0/8',
    inet_interfaces: '127.0.0.1',
    inet_protocols: 'ipv4',
    alias_maps: '',
    smtpd_peername_lookup: 'no',
    smtp_dns_support_level: 'disabled',
    default_transport: 'discard',
    relay_transport: 'discard',
    local_transport: 'discard',
    transport_maps: routes.length > 0 ? `inline:{ ${routes.join(', ')} }` : '',
    virtual_mailbox_domains: maildirDomain,
    virtual_mailbox_base: `${dir}/mail`,
    virtual_mailbox_maps: 'static:box/',
    virtual_uid_maps: `static:${NOBODY}`,
    virtual_gid_maps: `static:${NOBODY}`,
    ...parameters,
  };
  return Object.entries(all)
    .map(([name, value]) => `${name} = ${value}\n`)
    .join('');
}

function masterCf(port: number) {
  return `127.0.0.1:${port} inet n - n - - smtpd
cleanup unix n - n - 0 cleanup
qmgr unix n - n 300 1 qmgr
rewrite unix - - n - - trivial-rewrite
bounce unix - - n - 0 bounce
defer unix - - n - 0 bounce
trace unix - - n - 0 bounce
flush unix n - n 1000? 0 flush
proxymap unix - - n - - proxymap
tlsmgr unix - - n 1000? 1 tlsmgr
anvil unix - - n - 1 anvil
scache unix - - n - 1 scache
smtp unix - - n - - smtp
error unix - - n - - error
retry unix - - n - - error
discard unix - - n - - discard
virtual unix - n n - - virtual
postlog unix-dgram n - n - 1 postlogd
`;
}
