import {
  createAccount,
  getAccount,
  listAccounts,
  listNotices,
  readActivity,
  updateAccount,
} from '@mailstead/core/accounts';
import { replaceKey } from '@mailstead/core/keys';
import { z } from 'zod';
import { count, id, time } from '../routing/fields.ts';
import { openRoute } from '../routing/route.ts';
import {
  accountShape,
  answerWithAccount,
  billingPeriod,
  oneAccount,
  presentAccount,
} from './shapes/account.ts';
import { newAccount, password, presentSignup, signupShape } from './shapes/signup.ts';

const params = z.object({ id });
const noticeShape = z.object({
  id,
  to: z.string(),
  subject: z.string(),
  text: z.string(),
  status: z.string(),
  createdAt: time,
});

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
    handle: async ({ core, params }) => answerWithAccount(core, await getAccount(core, params.id)),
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
      return answerWithAccount(core, await updateAccount(core, account, body));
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

  openRoute({
    id: 'adminListMail',
    summary: 'Read the verification, welcome and support mail that the platform sent, newest first',
    method: 'get',
    path: '/v1/admin/mail',
    access: 'admin',
    query: z.object({ to: z.string().optional(), limit: count(1, 100).default(10) }),
    response: z.object({ messages: z.array(noticeShape) }),
    handle: async ({ core, query }) => ({
      messages: (await listNotices(core, query)).map(({ id, subject, status, ...message }) => ({
        ...{ id, subject, status },
        to: message.toAddresses.join(', '),
        text: message.bodyText,
        createdAt: message.createdAt.toISOString(),
      })),
    }),
  }),
];
