// `npm test` makes the short run, and `npm run test:crash` the full one. See docs/reliability.md.
import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { describeWith } from '../support/programs.ts';
import { REDIS } from '../support/redis.ts';
import { S3 } from '../support/s3.ts';
import { sequenceIn } from '../support/streams.ts';
import type { Heard } from './audience.ts';
import { HANG_MS, NO_ANSWER } from './calls.ts';
import { type Evidence, gatherEvidence, groupBy, labelOf, wrongCounters } from './evidence.ts';
import { planRun } from './plan.ts';
import { reportOf } from './report.ts';
import { type Run, runCrashes } from './run.ts';
import type { Entry } from './traffic.ts';

const size = process.env.MAILSTEAD_TEST_CRASH === 'full' ? 'full' : 'short';
const seed = process.env.MAILSTEAD_TEST_SEED ?? (size === 'full' ? randomUUID().slice(0, 8) : '1');

/** Fails with how many there are, and a few of them. */
function expectNone(found: unknown[]) {
  expect({ count: found.length, first: found.slice(0, 3) }).toEqual({ count: 0, first: [] });
}

function hasContent({ text, fileHash }: Entry, copy: { text: string; fileHashes: string[] }) {
  return copy.text === text && isDeepStrictEqual(copy.fileHashes, fileHash ? [fileHash] : []);
}

describeWith(size === 'full' ? [REDIS, S3] : [REDIS], `a ${size} crash run, seed ${seed}`, () => {
  const closers: (() => unknown)[] = [];
  let run: Run;
  let evidence: Evidence;

  const copiesOf = ({ account, name }: Entry) => evidence.stored.get(labelOf(account, name)) ?? [];
  const labelsWhere = (isWrong: (entry: Entry) => unknown) =>
    run.traffic.ledger.filter(isWrong).map(({ account, name }) => labelOf(account, name));

  beforeAll(
    async () => {
      run = await runCrashes(planRun(size, seed), closers);
      evidence = await gatherEvidence(run);
      process.stderr.write(`\n${reportOf(run, evidence)}\n`);
    },
    (size === 'full' ? 30 : 8) * 60_000,
  );

  afterAll(async () => {
    for (const close of closers.reverse()) await close();
  });

  test('every message that got 250 or 201 is stored', () => {
    expect(run.traffic.counts.acknowledged).toBeGreaterThanOrEqual(run.plan.messages);
    expectNone(labelsWhere((entry) => copiesOf(entry).length === 0));
  });

  test('a retry stores no second copy, and nothing else is stored', () => {
    expectNone(labelsWhere((entry) => copiesOf(entry).length > 1));
    expectNone(labelsWhere((entry) => entry.id && copiesOf(entry)[0]?.id !== entry.id));
    const known = new Set(labelsWhere(() => true));
    expectNone([...evidence.stored.keys()].filter((label) => !known.has(label)));
  });

  test('text, attachments and raw mail have the bytes that were sent', () => {
    const versionsOf = (entry: Entry) =>
      copiesOf(entry).flatMap((copy) => [copy, copy.raw ?? copy]);
    expectNone(labelsWhere((entry) => versionsOf(entry).some((copy) => !hasContent(entry, copy))));
  });

  test('usage counters and thread counts equal the rows', async () => {
    expectNone(await wrongCounters(run));
  });

  test('every send reached the receiving server whole, and a repeat has the same Message-ID', () => {
    const arrivalsOf = ({ name }: Entry) => evidence.relayed.get(name) ?? [];
    expectNone(labelsWhere((entry) => entry.id && arrivalsOf(entry).length === 0));
    expectNone(
      labelsWhere((entry) =>
        arrivalsOf(entry).some(
          (copy) => !hasContent(entry, copy) || copy.messageId !== copiesOf(entry)[0]?.messageId,
        ),
      ),
    );
    expectNone(labelsWhere((entry) => entry.id && copiesOf(entry)[0]?.status === 'QUEUED'));
  });

  test.each(['sse', 'socket'] as const)(
    'a resuming %s client has each event once, in order',
    async (channel) => {
      for (const { account, heard, complaints } of run.audiences) {
        const [newest] = (await account.api.get('/v1/events/log?order=desc&limit=1')).body.events;
        expectNone(heard[channel].filter(({ sequence }, index) => sequence !== index + 1));
        expect(heard[channel].length).toBe(sequenceIn(newest.id));
        expectNone(complaints);
      }
      const all = run.audiences.flatMap(({ heard }) => heard[channel]);
      const events = groupBy(all, ({ type, messageId }) => `${type} ${messageId}`);
      const eventOf = (entry: Entry) =>
        `message.${entry.id ? 'sent' : 'received'} ${copiesOf(entry)[0]?.id}`;
      expectNone(labelsWhere((entry) => events.get(eventOf(entry))?.length !== 1));
    },
  );

  test('every event was posted to the webhook at least once', () => {
    const keyOf = ({ sequence, type, messageId }: Heard) => `${sequence} ${type} ${messageId}`;
    expectNone(
      run.audiences.flatMap(({ heard }) => {
        const posted = new Set(heard.webhook.map(keyOf));
        return heard.sse.map(keyOf).filter((key) => !posted.has(key));
      }),
    );
  });

  test('no service ended by itself, and no loose blob is left unswept', async () => {
    expectNone(run.supervisor.deaths);
    expectNone(await run.cluster.sql('SELECT key FROM loose_blobs'));
  });

  test('while a store was down or hung, callers got 451 or 503 and were not left waiting', () => {
    const { all } = run.calls;
    const allowed = ['250', '451', '201', '503', NO_ANSWER];
    expectNone(all.filter(({ outcome }) => !allowed.includes(outcome)));
    expectNone(all.filter(({ ms }) => ms >= HANG_MS));
    const duringHangs = all.filter(({ duringHang }) => duringHang).map(({ outcome }) => outcome);
    expect([...new Set(duringHangs)]).toEqual(expect.arrayContaining(['451', '503']));
  });
});
