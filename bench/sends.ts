// Messages each second from a POST to their arrival, with a DKIM signature, at a relay.
import { Pool } from 'undici';
import { API_KEY, startCluster, startMailstead } from '../tests/support/mailstead.ts';
import { medianOfRounds, report } from './harness/figures.ts';
import { cpuMetersOf, throughput } from './harness/processes.ts';
import { option, scenario } from './harness/scenario.ts';
import { startRelaySink } from './harness/sinks.ts';

const TARGET = 300;
/** V8 takes some thousands of sends to compile the path. */
const WARMUPS = 4;
const seconds = option('seconds', 5);
const connections = option('connections', 20);

const LINES = Array.from(
  { length: 26 },
  (_, index) => `${index}. Please confirm the shipping address for the order by tomorrow`,
);
const bodyText = LINES.join('\n');
const bodyHtml = LINES.map((line) => `<p>${line}</p>`).join('\n');
let written = 0;

/** Each client waits for its 201, which comes once the relay's 250 is recorded. Resolves to the count. */
async function postFor(pool: Pool, mailboxId: string) {
  const deadline = performance.now() + seconds * 1000;
  const before = written;
  const client = async () => {
    while (performance.now() < deadline) {
      const draft = { to: [`customer-${++written}@example.org`], subject: `Order ${written}` };
      const { statusCode, body } = await pool.request({
        method: 'POST',
        path: `/v1/mailboxes/${mailboxId}/messages`,
        headers: { authorization: `Bearer ${API_KEY}`, 'content-type': 'application/json' },
        body: JSON.stringify({ ...draft, bodyText, bodyHtml }),
      });
      if (statusCode !== 201) throw new Error(`A send got ${statusCode}: ${await body.text()}`);
      await body.dump();
    }
  };
  await Promise.all(Array.from({ length: connections }, client));
  return written - before;
}

function measure(name: string, start: typeof startMailstead | typeof startCluster) {
  return scenario(name, async (keep) => {
    const relay = keep(await startRelaySink());
    const app = keep(await start({ MAILSTEAD_OUTBOUND: relay.url }));
    const pool = new Pool(app.url, { connections });
    keep({ stop: () => pool.destroy() });
    const meters = await cpuMetersOf(app);
    const figures = await medianOfRounds(
      () => throughput(meters, async () => relay.hear(await postFor(pool, app.mailboxId))),
      WARMUPS,
    );
    report(name, figures, { text: `${TARGET} a second`, met: figures['per s'] >= TARGET });
  });
}

await measure('start', startMailstead);
await measure('five processes', startCluster);
