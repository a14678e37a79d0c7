import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { loadPlans } from './file.ts';
import { BUILT_IN_PLANS, planOf } from './plans.ts';

const folder = await mkdtemp(join(tmpdir(), 'mailstead-plans-'));
afterAll(() => rm(folder, { recursive: true }));

async function load(content: string) {
  await writeFile(join(folder, 'plans.json'), content);
  return loadPlans(join(folder, 'plans.json'));
}

test('changes only the limits that the file names, and starts a new plan from free', async () => {
  const plans = await load('{"growth": {"domains": null}, "team": {"mailboxes": 7}}');
  expect(plans).toEqual({
    ...BUILT_IN_PLANS,
    growth: { ...BUILT_IN_PLANS.growth, domains: null },
    team: { ...BUILT_IN_PLANS.free, mailboxes: 7 },
  });
});

test.each([
  ['{"free": {"mailboxs": 1}}', /at free: .*mailboxs/],
  ['{"free": {"mailboxes": "3"}}', /at free.mailboxes: must be a whole number/],
  ['{"free": {"monthlySends": 0}}', /at free.monthlySends: must be 1 or more, or null/],
  ['{"<b>": {}}', /at <b>: must be plans by name/],
  ['[]', /at the file/],
  ['{', /must name a readable JSON file/],
])('stops start-up on %s', async (content, message) => {
  await expect(load(content)).rejects.toThrow(message);
});

test.each(['withdrawn', 'constructor'])('treats the undefined plan %s as free', (plan) => {
  expect(planOf({ plans: BUILT_IN_PLANS }, { plan })).toBe(BUILT_IN_PLANS.free);
});
