// Messages accepted, committed and heard by an SSE client each second, beside two peers.
import { startCluster, startMailstead } from '../tests/support/mailstead.ts';
import { freePort } from '../tests/support/ports.ts';
import { POSTFIX, startPostfix } from '../tests/support/postfix.ts';
import { startDaemon } from '../tests/support/daemon.ts';
import { compileScript } from '../tests/support/script.ts';
import { dialSmtp } from '../tests/support/smtp.ts';
import { until } from '../tests/support/until.ts';
import { medianOfRounds, report } from './harness/figures.ts';
import { countEvents, flood } from './harness/load.ts';
import {
  childrenOf,
  type CpuMeters,
  cpuMetersOf,
  cpuMs,
  familyCpuMs,
  throughput,
} from './harness/processes.ts';
import { option, scenario } from './harness/scenario.ts';

const seconds = option('seconds', 3);
/** V8 takes some thousands of messages to compile the path. */
const WARMUPS = 3;

/** A round ends when `arrival` has seen all that was accepted reach its end. */
async function measure(
  name: string,
  server: { smtpPort: number },
  meters: CpuMeters,
  arrival: (count: number) => Promise<number>,
) {
  const figures = await medianOfRounds(
    () => throughput(meters, async () => arrival(await flood(server, { seconds }))),
    WARMUPS,
  );
  report(name, figures);
  return figures['per s'];
}

function mailstead(name: string, start: typeof startMailstead | typeof startCluster) {
  return scenario(name, async (keep) => {
    const app = keep(await start());
    const events = keep(await countEvents(app.streamUrl));
    return measure(name, app, await cpuMetersOf(app), events.hear);
  });
}

const single = await mailstead('start', startMailstead);

const postfix = await scenario('postfix', async (keep) => {
  if (!POSTFIX.present) return void console.log(`  No Postfix to compare: ${POSTFIX.install}`);
  const server = keep(
    await startPostfix({
      maildirDomain: 'mailstead.test',
      // By default it pauses senders for a second whenever mail comes faster than it leaves.
      parameters: { in_flow_delay: '0' },
    }),
  );
  const master = childrenOf(process.pid).find(({ name }) => name === 'master')!;
  const meters = { Postfix: () => familyCpuMs(master.pid) };
  let accepted = 0;
  return measure('postfix, to a maildir', { smtpPort: server.port }, meters, async (count) => {
    accepted += count;
    await until('the maildir', async () => (await server.count()) >= accepted);
    return count;
  });
});

await mailstead('five processes', startCluster);

const parseOnly = await scenario('parse only', async (keep) => {
  const smtpPort = await freePort();
  const script = await compileScript(`
    import { simpleParser } from 'mailparser';
    import { SMTPServer } from 'smtp-server';
    const quick = { skipTextToHtml: true, skipTextLinks: true };
    new SMTPServer({
      authOptional: true,
      disableReverseLookup: true,
      onData: (stream, _session, done) => simpleParser(stream, quick).then(() => done(), done),
    }).on('error', () => {}).listen(${smtpPort}, '127.0.0.1');`);
  keep({ stop: script.remove });
  const listens = async () => ((await dialSmtp({ smtpPort })).hangUp(), true);
  const server = await startDaemon(process.execPath, [script.path], listens);
  keep({ stop: server.kill });
  const meters = { Node: () => cpuMs(server.pid) };
  return measure('parse only, storing nothing', { smtpPort }, meters, async (count) => count);
});

if (single && parseOnly) report('start / parse only', { times: single / parseOnly });
if (single && postfix) {
  const times = single / postfix;
  report('start / postfix', { times }, { text: 'at least 2', met: times >= 2 });
}
