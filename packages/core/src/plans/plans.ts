import { invalid } from '../errors.ts';

/** Null is no limit. */
export interface Plan {
  mailboxes: number | null;
  domains: number | null;
  storageBytes: number | null;
  /** Per account. */
  monthlyInbound: number | null;
  /** The next four are per mailbox. */
  dailySends: number | null;
  monthlySends: number | null;
  sendsPerMinute: number | null;
  sendsPerHour: number | null;
  accountSendsPerMinute: number | null;
}

/** By name. `free` is where a signup starts, and `unlimited` is the first account's. */
export type Plans = Record<string, Plan> & { free: Plan; unlimited: Plan };

const GB = 2 ** 30;
const VELOCITY = { sendsPerMinute: 30, sendsPerHour: 600, accountSendsPerMinute: 60 };

export const BUILT_IN_PLANS: Plans = {
  free: {
    mailboxes: 3,
    domains: 0,
    storageBytes: GB,
    monthlyInbound: 100,
    dailySends: 100,
    monthlySends: 5000,
    ...VELOCITY,
  },
  developer: {
    mailboxes: 10,
    domains: 1,
    storageBytes: 10 * GB,
    monthlyInbound: 2000,
    dailySends: 500,
    monthlySends: 15_000,
    ...VELOCITY,
  },
  growth: {
    mailboxes: 50,
    domains: 5,
    storageBytes: 25 * GB,
    monthlyInbound: 20_000,
    dailySends: 1000,
    monthlySends: null,
    ...VELOCITY,
  },
  scale: {
    mailboxes: 200,
    domains: null,
    storageBytes: 100 * GB,
    monthlyInbound: null,
    dailySends: 2000,
    monthlySends: null,
    ...VELOCITY,
  },
  unlimited: {
    mailboxes: null,
    domains: null,
    storageBytes: null,
    monthlyInbound: null,
    dailySends: null,
    monthlySends: null,
    sendsPerMinute: null,
    sendsPerHour: null,
    accountSendsPerMinute: null,
  },
};

/** Of the account that sends the platform's own mail. No customer's plan can have this name. */
export const PLATFORM_PLAN = '(platform)';

/** An account whose plan is no longer defined falls back to `free`. */
export function planOf({ plans }: { plans: Plans }, { plan }: { plan: string }): Plan {
  if (plan === PLATFORM_PLAN) return BUILT_IN_PLANS.unlimited;
  return (Object.hasOwn(plans, plan) ? plans[plan] : undefined) ?? plans.free;
}

export function requirePlan({ plans }: { plans: Plans }, name: string): void {
  if (Object.hasOwn(plans, name)) return;
  throw invalid(`plan: must be one of ${Object.keys(plans).join(', ')}`, 'plan');
}
