// Ten 50 MB messages at once: the peak memory of `ingest`, and the wait of small mail meanwhile.
import { randomBytes, randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { startCluster } from '../tests/support/mailstead.ts';
import { percentile, report } from './harness/figures.ts';
import { letter, onConnections, submit } from './harness/load.ts';
import { memoryMb } from './harness/processes.ts';
import { scenario } from './harness/scenario.ts';

const BYTES = 50 * 2 ** 20;
const AT_ONCE = 10;

/** The arrow takes these lines out of Latin-1, which doubles the size of a string in memory. */
const filled = (line: string) => line.repeat(BYTES / Buffer.byteLength(line));

const KINDS = {
  attachments() {
    const line = `${randomBytes(57).toString('base64')}\r\n`;
    const part = `--b\r\nContent-Type: application/pdf\r\nContent-Transfer-Encoding: base64\r\n\r\n${line.repeat(BYTES / 2 / line.length)}`;
    return `Content-Type: multipart/mixed; boundary=b\r\n\r\n${part}${part}--b--\r\n`;
  },
  text: () => `Content-Type: text/plain\r\n\r\n${filled('Some ordinary words → go here.\r\n')}`,
  html: () =>
    `Content-Type: text/html\r\n\r\n${filled('<p>Some <b>ordinary</b> words of a message → go here.</p>\r\n')}`,
};

function sendLarge(server: { smtpPort: number }, rest: Buffer) {
  return onConnections(
    server,
    async (session) => {
      await session.begin();
      session.write(`From: ada@example.com\r\nMessage-ID: <${randomUUID()}@example.com>\r\n`);
      session.write(rest);
      const reply = await session.say('.');
      if (!reply.startsWith('250')) throw new Error(`A large message was refused: ${reply}`);
    },
    AT_ONCE,
  );
}

/** How long each small message took, of those sent one after another until `work` is done. */
async function waitsDuring(server: { smtpPort: number }, work: Promise<void>) {
  const waits: number[] = [];
  let isDone = false;
  const small = onConnections(
    server,
    async (session) => {
      while (!isDone) {
        const startedAt = performance.now();
        await submit(session, letter());
        waits.push(performance.now() - startedAt);
        await sleep(50);
      }
    },
    1,
  );
  await Promise.all([work.finally(() => (isDone = true)), small]);
  return waits;
}

for (const [kind, write] of Object.entries(KINDS)) {
  await scenario(kind, async (keep) => {
    const app = keep(await startCluster());
    const startedAt = performance.now();
    const waits = await waitsDuring(app, sendLarge(app, Buffer.from(write())));
    const peak = memoryMb(app.services.ingest.pid, 'VmHWM');
    const figures = {
      'MB at the peak': peak,
      's in all': (performance.now() - startedAt) / 1000,
      'ms p50 for small mail': percentile(waits, 50),
      'ms at worst': percentile(waits, 100),
    };
    report(kind, figures, { text: 'under 500 MB', met: peak < 500 });
  });
}
