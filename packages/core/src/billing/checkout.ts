// Mailstead takes no payments. It hands the buyer to the operator's page with a signed order, and
// the payment system then sets the plan through the admin API.
import type { Account } from '@mailstead/db';
import { z } from 'zod';
import { getAccount } from '../accounts/operate.ts';
import type { Caller } from '../caller.ts';
import type { Core } from '../core.ts';
import { invalid, RefusedError } from '../errors.ts';

const PURPOSE = 'checkout';
const claims = z.object({ sub: z.uuid(), plan: z.string(), period: z.enum(['monthly', 'annual']) });

export type Order = Omit<z.infer<typeof claims>, 'sub'>;

export interface Checkout {
  url: string;
  expiresAt: Date;
  isNew: boolean;
}

export function isPaidPlan(name: string): boolean {
  return name !== 'free' && name !== 'unlimited';
}

export async function startCheckout(
  core: Core,
  { account }: Caller,
  order: Order,
): Promise<Checkout> {
  const { checkoutUrl, checkoutLifetimeMs } = core.settings.accounts;
  const forSale = Object.keys(core.plans).filter(isPaidPlan);
  if (!forSale.includes(order.plan)) {
    throw invalid(`plan: must be one of ${forSale.join(', ')}`, 'plan');
  }
  if (!checkoutUrl) {
    throw new RefusedError(
      { kind: 'not-configured' },
      'This server has no checkout (MAILSTEAD_CHECKOUT_URL): ask its operator to change your plan',
    );
  }
  if (account.plan !== 'free') {
    throw new RefusedError(
      { kind: 'conflict' },
      `This account is already on the ${account.plan} plan: to change it, use POST /v1/support`,
    );
  }

  // Orders within half a lifetime share their issue time, and so their URL, with nothing stored.
  const lifetime = Math.ceil(checkoutLifetimeMs / 1000);
  const step = Math.ceil(lifetime / 2);
  const iat = Math.floor(Date.now() / 1000 / step) * step;
  const { plan, period } = order;
  const signed = { sub: account.id, plan, period, iat };
  const url = new URL(checkoutUrl);
  url.searchParams.set('token', core.secrets.signToken(PURPOSE, signed, checkoutLifetimeMs));
  const first = await core.bus.rateLimits.consume(
    { name: 'checkout', limit: 1, windowMs: step * 1000 },
    Object.values(signed).join(':'),
  );
  return { url: url.href, expiresAt: new Date((iat + lifetime) * 1000), isNew: first.allowed };
}

/** Tells the payment system whose order a token is, and for what. */
export async function readCheckout(
  core: Core,
  token: string,
): Promise<Order & { account: Account }> {
  const signed = core.secrets.readToken(PURPOSE, token, claims);
  if (!signed) throw invalid('token: is changed or expired; start the upgrade again', 'token');
  const { sub, ...order } = signed;
  return { ...order, account: await getAccount(core, sub) };
}
