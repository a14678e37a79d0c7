import { readFile } from 'node:fs/promises';
import { errorMessage, StartupError } from '@mailstead/runtime';
import { z } from 'zod';
import { BUILT_IN_PLANS, type Plan, type Plans } from './plans.ts';

const NOT_A_LIMIT = 'must be a whole number, or null for no limit';
const limit = z.int(NOT_A_LIMIT).min(0, NOT_A_LIMIT).nullable();
// The API reports "no limit" as 0, so a limit of 0 would read as its opposite.
const positiveLimit = limit.refine((value) => value !== 0, 'must be 1 or more, or null');

const plan = z.strictObject({
  mailboxes: positiveLimit,
  domains: limit,
  storageBytes: positiveLimit,
  monthlyInbound: positiveLimit,
  dailySends: positiveLimit,
  monthlySends: positiveLimit,
  sendsPerMinute: positiveLimit,
  sendsPerHour: positiveLimit,
  accountSendsPerMinute: positiveLimit,
}) satisfies z.ZodType<Plan>;

const plansFile = z.record(z.string().regex(/^[a-z][a-z0-9_-]{0,39}$/), plan.partial(), {
  error: 'must be plans by name, each name in a-z, 0-9, "_" and "-"',
});

/** The file changes only the limits that it names. A new plan starts from the built-in `free`. */
export async function loadPlans(path: string | undefined): Promise<Plans> {
  const plans = { ...BUILT_IN_PLANS };
  if (!path) return plans;
  const parsed = plansFile.safeParse(await readJson(path));
  if (!parsed.success) {
    const [issue] = parsed.error.issues;
    const place = issue?.path.join('.') || 'the file';
    throw new StartupError(`MAILSTEAD_PLANS_FILE has a mistake at ${place}: ${issue?.message}`);
  }
  for (const [name, limits] of Object.entries(parsed.data)) {
    const base = Object.hasOwn(plans, name) ? plans[name] : undefined;
    plans[name] = { ...(base ?? BUILT_IN_PLANS.free), ...limits };
  }
  return plans;
}

async function readJson(path: string): Promise<unknown> {
  try {
    return JSON.parse(await readFile(path, 'utf8'));
  } catch (error) {
    const cause = errorMessage(error).replace(/\s+/g, ' ');
    throw new StartupError(`MAILSTEAD_PLANS_FILE must name a readable JSON file (${cause})`);
  }
}
