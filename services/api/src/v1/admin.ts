import type { Account, Core } from '@mailstead/core';
import {
  createAccount,
  getAccount,
  listAccounts,
  readActivity,
  updateAccount,
} from '@mailstead/core/accounts';
import { replaceKey } from '@mailstead/core/keys';
import { z } from 'zod';
import { count, id } from '../routing/fields.ts';
import { openRoute } from '../routing/route.ts';
import { accountShape, billingPeriod, presentAccount } from './shapes/account.ts';
import { newAccount, password, presentSignup, signupShape } from './shapes/signup.ts';

const params = z.object({ id });
const oneAccount = z.object({ account: accountShape });

async function answerWith(core: Core, account: Account): Promise<z.infer<typeof oneAccount>> {
  const activityOf = await readActivity(core, [account]);
  return { account: presentAccount(core, account, activityOf(account.id)) };
}

export const adminRoutes = [
  openRoute({
    id: 'adminCreateAccount',
    summary: 'Create an account that is already verified',
    method: 'post',
    path: '/v1/admin/accounts',
    access: 'admin',
    status: 201,
    body: newAccount.extend({ plan: z.string().default('free'), password: password.optional() }),
    response: signupShape,
    handle: async ({ core, body }) =>
      presentSignup(core, await createAccount(core, { ...body, emailVerified: true })),
  }),

  openRoute({
    id: 'adminListAccounts',
    summary: 'List accounts, oldest first',
    method: 'get',
    path: '/v1/admin/accounts',
    access: 'admin',
    query: z.object({
      email: z.string().optional(),
      slug: z.string().optional(),
      limit: count(1, 1000).default(100),
      cursor: z.string().optional(),
    }),
    response: z.object({ accounts: z.array(accountShape), nextCursor: z.string().nullable() }),
    async handle({ core, query }) {
      const { items, nextCursor } = await listAccounts(core, query);
      const activityOf = await readActivity(core, items);
      const accounts = items.map((item) => presentAccount(core, item, activityOf(item.id)));
      return { accounts, nextCursor };
    },
  }),

  openRoute({
    id: 'adminGetAccount',
    summary: 'Get an account',
    method: 'get',
    path: '/v1/admin/accounts/:id',
    access: 'admin',
    params,
    response: oneAccount,
    handle: async ({ core, params }) => answerWith(core, await getAccount(core, params.id)),
  }),

  openRoute({
    id: 'adminUpdateAccount',
    summary: "Change an account's plan, suspension, verification or password",
    method: 'patch',
    path: '/v1/admin/accounts/:id',
    access: 'admin',
    params,
    // Strict, since a misspelt field would leave an account unsuspended or a payment unapplied.
    body: z.strictObject({
      plan: z.string().optional(),
      billingPeriod: billingPeriod.optional(),
      suspended: z.boolean().optional(),
      reason: z.string().max(1000).nullish().describe('For a suspension; the owner sees it'),
      emailVerified: z.boolean().optional(),
      password: password.optional(),
    }),
    response: oneAccount,
    async handle({ core, params, body }) {
      const account = await getAccount(core, params.id);
      return answerWith(core, await updateAccount(core, account, body));
    },
  }),

  openRoute({
    id: 'adminReplaceKey',
    summary: "Issue a full-access key in place of an account's lost ones",
    method: 'post',
    path: '/v1/admin/accounts/:id/api-keys',
    access: 'admin',
    status: 201,
    params,
    body: z.strictObject({
      keepOthers: z.boolean().default(false).describe('Leave the other full-access keys working'),
    }),
    response: z.object({ key: z.string(), prefix: z.string(), revoked: z.int() }),
    async handle({ core, params, body }) {
      const account = await getAccount(core, params.id);
      const { key, prefix, revoked } = await replaceKey(core, account.id, body);
      return { key, prefix, revoked };
    },
  }),
];
