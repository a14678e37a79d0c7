import { readCheckout, startCheckout } from '@mailstead/core/billing';
import { z } from 'zod';
import { sendPage } from '../pages/page.ts';
import { upgradePage } from '../pages/upgrade.ts';
import { openRoute, route } from '../routing/route.ts';
import { billingPeriod } from './shapes/account.ts';

export const billingRoutes = [
  route({
    id: 'startUpgrade',
    summary: "Get a link to the operator's checkout",
    method: 'post',
    path: '/v1/billing/upgrade',
    access: 'full',
    status: 201,
    body: z.object({
      plan: z.string().default('developer'),
      period: billingPeriod.default('monthly'),
    }),
    response: z.object({
      checkout_url: z.string(),
      expires_at: z.int().describe('In Unix seconds'),
      message: z.string(),
    }),
    async handle({ core, caller, body, response }) {
      const { url, expiresAt, isNew } = await startCheckout(core, caller, body);
      if (!isNew) response.status(200);
      return {
        checkout_url: url,
        expires_at: expiresAt.getTime() / 1000,
        message: `Open checkout_url to pay for the ${body.plan} plan`,
      };
    },
  }),

  openRoute({
    id: 'showUpgradePage',
    summary: 'The page that upgrade.browserUrl opens',
    method: 'get',
    path: '/upgrade',
    access: 'none',
    handle: ({ core, response }) => sendPage(response, upgradePage(core)),
  }),

  openRoute({
    id: 'adminReadCheckout',
    summary: 'Check a checkout token, and learn what it orders',
    method: 'get',
    path: '/v1/admin/checkout',
    access: 'admin',
    query: z.object({ token: z.string() }),
    response: z.object({
      accountId: z.string(),
      email: z.string(),
      plan: z.string(),
      billingPeriod,
    }),
    async handle({ core, query }) {
      const { account, plan, period } = await readCheckout(core, query.token);
      return { accountId: account.id, email: account.email, plan, billingPeriod: period };
    },
  }),
];
