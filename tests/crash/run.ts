import { setTimeout as sleep } from 'node:timers/promises';
import { createAccount } from '../support/accounts.ts';
import { startSmtpSink } from '../support/mail.ts';
import { type Cluster, startCluster } from '../support/mailstead.ts';
import { until } from '../support/until.ts';
import { type Audience, startAudience } from './audience.ts';
import { folderBehindLink, s3BehindProxy } from './blobs.ts';
import { recordCalls } from './calls.ts';
import { inflict, type Targets } from './faults.ts';
import { chance, type Plan } from './plan.ts';
import { RECOVERY_MS, supervise } from './supervisor.ts';
import { startTraffic, type Traffic } from './traffic.ts';

const ACCOUNTS = 3;
/** How long the work that is left may stand still before it counts as stuck. */
const STUCK_MS = 40_000;

/** Only waits for later work are shortened. The limits on a store's silence keep their defaults. */
const TIMERS = {
  MAILSTEAD_SWEEP_INTERVAL: '1s',
  MAILSTEAD_STREAM_CHECK_INTERVAL: '1s',
  MAILSTEAD_SEND_WAIT: '250ms',
  MAILSTEAD_SEND_LEASE: '4s',
  MAILSTEAD_SEND_RETRIES: '1s',
  MAILSTEAD_WEBHOOK_LEASE: '3s',
  MAILSTEAD_WEBHOOK_RETRIES: '1s,1s,1s,1s,1s',
};

export type Run = Awaited<ReturnType<typeof runCrashes>>;

/** Carries out the plan and lets the system settle. It judges nothing. */
export async function runCrashes(plan: Plan, closers: (() => unknown)[]) {
  const closing = <T extends { stop(): unknown }>(started: T) => {
    closers.push(() => started.stop());
    return started;
  };
  const blobs = closing(await (plan.blobs === 's3' ? s3BehindProxy() : folderBehindLink()));
  const relay = closing(await startSmtpSink());
  const settings = { ...TIMERS, ...blobs.settings, MAILSTEAD_OUTBOUND: relay.url };
  const cluster = closing(await startCluster({ ...settings, MAILSTEAD_LOG_LEVEL: 'error' }));
  const supervisor = closing(supervise(cluster));
  const audiences: Audience[] = [];
  while (audiences.length < ACCOUNTS) {
    const account = await createAccount(cluster, { plan: 'unlimited' });
    audiences.push(closing(await startAudience(cluster.streamUrl, account)));
  }
  const calls = recordCalls();
  const accounts = audiences.map(({ account }) => account);
  const traffic = startTraffic(plan.seed, cluster, accounts, calls);
  closers.push(traffic.abort);

  const began = Date.now();
  const recoveriesMs = await strike(plan, traffic, { cluster, supervisor, blobs, calls });
  await finishWithoutRedis(cluster, traffic);
  const struck = Date.now();
  await supervisor.allReady();
  await settle(cluster, audiences);
  const timings = { recoveriesMs, trafficMs: struck - began, settleMs: Date.now() - struck };
  return { plan, cluster, supervisor, relay, audiences, calls, traffic, ...timings };
}

/** Returns, for each burst, the time from its targets' return until all five services were ready. */
async function strike({ seed, bursts, messages }: Plan, { counts }: Traffic, targets: Targets) {
  const reach = (count: number) =>
    until(`${count} accepted messages`, () => counts.acknowledged >= count, RECOVERY_MS);
  const recoveriesMs = [];
  for (const [index, burst] of bursts.entries()) {
    // Each burst begins under full load, part of the way through its share of the messages.
    const from = counts.acknowledged;
    const share = Math.max(100, (messages - from) / (bursts.length - index));
    counts.quota = counts.begun + share;
    await reach(from + Math.round(share * (0.3 + 0.4 * chance(seed, index))));

    targets.calls.setHanging(burst.some((fault) => fault.endsWith('hang')));
    await Promise.all(
      burst.map(async (fault, position) => {
        await sleep(position * 300 * chance(seed, index, fault));
        await inflict(fault, 700 + 1000 * chance(seed, index, fault, 'down'), targets);
      }),
    );
    targets.calls.setHanging(false);
    const returned = Date.now();
    await targets.supervisor.allReady();
    recoveriesMs.push(Date.now() - returned);
  }
  counts.quota = messages;
  await reach(messages);
  return recoveriesMs;
}

/** The last mail makes no jobs and no news, and nothing follows it. Only sweeping can finish it. */
async function finishWithoutRedis({ redis }: Cluster, { counts, finish }: Traffic) {
  await redis.halt();
  const last = counts.begun + 100;
  await until('mail to flow without Redis', () => counts.acknowledged >= last, RECOVERY_MS);
  await finish();
  await redis.resume();
}

/** Waits until nothing is left to do, or nothing moves. The checks then say what is missing. */
async function settle(cluster: Cluster, audiences: Audience[]) {
  // A day passes for the blobs, so that a sweeper that took a needed one would be caught.
  await cluster.sql('UPDATE loose_blobs SET "sweepAt" = now()');
  let [previous, movedAt] = ['', Date.now()];
  while (Date.now() - movedAt < STUCK_MS) {
    const [backlog] = await cluster.sql(`SELECT
      (SELECT count(*)::int FROM outbox) AS sends,
      (SELECT count(*)::int FROM webhook_deliveries WHERE status = 'PENDING') AS webhooks,
      (SELECT count(*)::int FROM loose_blobs) AS blobs,
      (SELECT count(*)::int FROM events) AS events`);
    const unheard = (['sse', 'socket'] as const).map((channel) =>
      audiences.reduce((left, { heard }) => left - heard[channel].length, backlog.events),
    );
    const left = [backlog.sends, backlog.webhooks, backlog.blobs, ...unheard];
    if (left.every((count) => count <= 0)) return;
    if (left.join() !== previous) [previous, movedAt] = [left.join(), Date.now()];
    await sleep(250);
  }
}
