// Signed deliveries each second to one endpoint, alone and beside another that never answers.
import { type Cluster, startCluster } from '../tests/support/mailstead.ts';
import { until } from '../tests/support/until.ts';
import { medianOfRounds, report } from './harness/figures.ts';
import { flood } from './harness/load.ts';
import { cpuMetersOf, cpuMs, throughput } from './harness/processes.ts';
import { option, scenario } from './harness/scenario.ts';
import { startEndpoint } from './harness/sinks.ts';

const TARGET = 1000;
const messages = option('deliveries', 3000);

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
  const setHealthy = await subscribe(app, healthy.url);

  const live = await medianOfRounds(() =>
    throughput(meters, async () => healthy.hear(await flood(app, { messages }))),
  );
  report('live, from SMTP to the POST', live);

  const setHanging = await subscribe(app, hanging.url);
  /** Mail is received and indexed while the webhooks are paused, so that neither is part of the time. */
  async function drain(isBesideHanging: boolean) {
    await Promise.all([setHealthy('PAUSED'), setHanging('PAUSED')]);
    await flood(app, { messages });
    await app.api.get(`/v1/mailboxes/${app.mailboxId}/search?q=order&limit=1`);
    if (isBesideHanging) await setHanging('ACTIVE');
    return throughput(meters, async () => {
      await setHealthy('ACTIVE');
      return healthy.hear(messages);
    });
  }

  // In turns, so that neither case is the warmer one.
  const { beside, ...alone } = await medianOfRounds(async () => ({
    ...(await drain(false)),
    beside: (await drain(true))['per s'],
  }));
  await until('a request to the endpoint that hangs', hanging.heard);
  const times = beside / alone['per s'];
  report('a backlog', alone, { text: `${TARGET} a second`, met: alone['per s'] >= TARGET });
  report(
    'beside one that hangs',
    { 'per s': beside, times },
    { text: 'within 20%', met: times >= 0.8 },
  );
});
