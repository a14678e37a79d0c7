// Signed deliveries each second to one endpoint, alone and beside another that never answers.
import { type Cluster, startCluster } from '../tests/support/mailstead.ts';
import { until } from '../tests/support/until.ts';
import { medianOfRounds, report } from './harness/figures.ts';
import { flood } from './harness/load.ts';
import { cpuMetersOf, cpuMs, throughput } from './harness/processes.ts';
import { option, scenario } from './harness/scenario.ts';
import { startEndpoint } from './harness/sinks.ts';

const TARGET = 1000;
const messages = option('deliveries', 4000);

async function subscribe({ api }: Cluster, url: string) {
  const { status, body } = await api.post('/v1/webhooks', { url, events: ['message.received'] });
  if (status !== 201) throw new Error(`The webhook got ${status}: ${JSON.stringify(body)}`);
  return (state: 'ACTIVE' | 'PAUSED') =>
    api.patch(`/v1/webhooks/${body.webhook.id}`, { status: state });
}

await scenario('webhooks', async (keep) => {
  const app = keep(await startCluster());
  const [healthy, hanging] = [
    keep(await startEndpoint('answers')),
    keep(await startEndpoint('hangs')),
  ];
  const { PostgreSQL } = await cpuMetersOf(app);
  const meters = { worker: () => cpuMs(app.services.webhooks.pid), PostgreSQL };
  const switches = [await subscribe(app, healthy.url)];
  const setAll = (state: 'ACTIVE' | 'PAUSED') => Promise.all(switches.map((set) => set(state)));

  /** Mail comes while the webhooks are paused, so that receiving it is not part of the time. */
  async function backlogRound() {
    await setAll('PAUSED');
    await flood(app, { messages });
    return throughput(meters, async () => {
      await setAll('ACTIVE');
      return healthy.hear(messages);
    });
  }
  const liveRound = () =>
    throughput(meters, async () => healthy.hear(await flood(app, { messages })));

  const alone = await medianOfRounds(backlogRound);
  report('a backlog', alone, { text: `${TARGET} a second`, met: alone['per s'] >= TARGET });
  report('live, from SMTP to the POST', await medianOfRounds(liveRound));

  switches.push(await subscribe(app, hanging.url));
  const beside = await medianOfRounds(backlogRound);
  await until('a request to the endpoint that hangs', hanging.heard);
  const times = beside['per s'] / alone['per s'];
  const target = { text: 'within 20%', met: times >= 0.8 };
  report('a backlog, one hanging', { ...beside, times }, target);
});
