import { requireVerified } from '@mailstead/core';
import { contactSupport, sendWelcome } from '@mailstead/core/accounts';
import { deleteAccount } from '@mailstead/core/deletion';
import { z } from 'zod';
import { route } from '../routing/route.ts';
import { answerWithAccount, OK, okShape, oneAccount } from './shapes/account.ts';

const target = z.enum(['/dashboard?verified=true', '/onboarding']);

export const accountRoutes = [
  route({
    id: 'getAccount',
    summary: 'Get the account, its plan and its usage',
    method: 'get',
    path: '/v1/account',
    access: 'full',
    response: oneAccount,
    handle: ({ core, caller }) => answerWithAccount(core, caller.account),
  }),

  route({
    id: 'deleteAccount',
    summary: 'Erase the account and all its data',
    method: 'delete',
    path: '/v1/account',
    access: 'full',
    body: z.object({ confirm: z.literal('DELETE', 'must be "DELETE"') }),
    response: z.object({ deleted: z.literal(true) }),
    async handle({ core, caller }) {
      await deleteAccount(core, caller);
      return { deleted: true } as const;
    },
  }),

  route({
    id: 'sendWelcome',
    summary: 'Mail the owner a welcome, once',
    method: 'post',
    path: '/v1/account/welcome',
    access: 'full',
    response: okShape,
    async handle({ core, caller }) {
      await sendWelcome(core, caller);
      return OK;
    },
  }),

  route({
    id: 'getPostVerifyTarget',
    summary: 'Tell a front end whether to show its onboarding',
    method: 'post',
    path: '/v1/account/post-verify-target',
    access: 'full',
    response: z.object({ target }),
    handle({ caller: { account } }): { target: z.infer<typeof target> } {
      requireVerified(account);
      return { target: account.welcomedAt ? '/dashboard?verified=true' : '/onboarding' };
    },
  }),

  route({
    id: 'contactSupport',
    summary: 'Write to the operator',
    method: 'post',
    path: '/v1/support',
    access: 'full',
    whileSuspended: true,
    body: z.object({
      category: z.enum(['technical', 'billing', 'account', 'other']),
      subject: z.string().min(1).max(200),
      message: z.string().min(1).max(5000),
    }),
    response: okShape,
    async handle({ core, caller, body }) {
      await contactSupport(core, caller, body);
      return OK;
    },
  }),
];
