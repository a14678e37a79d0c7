// The time of a read in a large mailbox, against the same read in one of 10,000 messages.
import { encodeCursor } from '../packages/core/src/paging.ts';
import { AGENT, API_KEY, type Mailstead, startMailstead } from '../tests/support/mailstead.ts';
import { median, report } from './harness/figures.ts';
import { type Keep, option, scenario } from './harness/scenario.ts';
import { COMMON_WORD, placeOf, RARE_WORD, seedMailbox } from './harness/seed.ts';

const SMALL = 10_000;
const large = option('messages', 100_000);
const requests = option('requests', 40);
if (large % 100 !== 0 || large < SMALL)
  throw new Error(`--messages must be a multiple of 100, from ${SMALL}`);

/** By name: a path, and the number of items that it must give. The first four have a target. */
function readsOf({ mailboxId }: Mailstead, count: number): Record<string, [string, number]> {
  const v1 = `/v1/mailboxes/${mailboxId}`;
  const address = `/api/v1/mail/mailboxes/${AGENT}`;
  const inbox = `/v1/inboxes/${mailboxId}`;
  const old = placeOf(count / 10);
  const cursor = encodeCursor(old);
  const since = (n: number) => `since=${placeOf(n).time.toISOString()}`;
  return {
    'first page': [`${v1}/messages`, 50],
    'cursor page, 90% down': [`${v1}/messages?cursor=${cursor}`, 50],
    'thread list': [`${v1}/threads`, 50],
    'search, a rare word': [`${v1}/search?q=${RARE_WORD}`, 20],
    'search, a common word': [`${v1}/search?q=${COMMON_WORD}`, 50],
    'search, rare and common': [`${v1}/search?q=${RARE_WORD}+order`, 20],
    'search, in a tenth of mail': [`${v1}/search?q=word40`, 50],
    'search, in a hundredth': [`${v1}/search?q=word300&limit=20`, 20],
    'since, recent': [`${v1}/messages?${since(count - 11)}`, 10],
    'since, old': [`${v1}/messages?${since(0)}`, 50],
    outbound: [`${v1}/messages?direction=OUTBOUND`, 20],
    inbound: [`${v1}/messages?direction=INBOUND`, 50],
    'one old thread': [`${v1}/messages?threadId=${old.threadId}`, 4],
    'thread list, 90% down': [`${v1}/threads?cursor=${cursor}`, 50],
    'unread threads': [`${v1}/threads?unread=true&limit=100`, 50],
    'archived threads': [`${v1}/threads?folder=archive`, 0],
    'wait, already there': [`${v1}/messages/wait?${since(count / 10)}`, 1],
    'address: messages': [`${address}/messages?limit=50`, 50],
    'address: threads': [`${address}/threads?limit=50`, 50],
    'address: folders': [`${address}/threads/folders`, 1],
    'inbox: messages and total': [`${inbox}/messages`, 50],
    'inbox: threads and total': [`${inbox}/threads`, 50],
  };
}

async function seeded(keep: Keep, count: number) {
  const app = keep(await startMailstead());
  await seedMailbox(app, count);
  const reads = readsOf(app, count);
  return {
    names: Object.keys(reads),
    /** Milliseconds until the last byte of the answer. */
    async time(name: string) {
      const [path, expected] = reads[name];
      const headers = { Authorization: `Bearer ${API_KEY}`, 'X-API-Key': API_KEY };
      const startedAt = performance.now();
      const response = await fetch(app.url + path, { headers });
      const text = await response.text();
      const ms = performance.now() - startedAt;
      const body = JSON.parse(text);
      const items = [body, ...Object.values(body)].find(Array.isArray) ?? [body.message];
      if (!response.ok || items.filter(Boolean).length !== expected)
        throw new Error(`"${name}" did not give ${expected} items: ${text.slice(0, 300)}`);
      return ms;
    },
  };
}

await scenario(
  'reads',
  async (keep) => {
    const few = await seeded(keep, SMALL);
    const startedAt = performance.now();
    const many = await seeded(keep, large);
    report('seeded', { messages: large, s: (performance.now() - startedAt) / 1000 });

    for (const [index, name] of few.names.entries()) {
      // In turns, so that whatever else the machine does weighs on both alike.
      const pairs: number[][] = [];
      while (pairs.length < requests) pairs.push([await few.time(name), await many.time(name)]);
      const [small, big] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
      const figures = { 'ms small': small, 'ms large': big, times: big / small };
      report(
        name,
        figures,
        index < 4 ? { text: 'within 2 times', met: big <= 2 * small } : undefined,
      );
    }
  },
  900,
);
