import { resendVerification, signUp, slugStatus, verifyEmail } from '@mailstead/core/accounts';
import { z } from 'zod';
import { sendPage } from '../pages/page.ts';
import { BAD_LINK_PAGE, VERIFIED_PAGE } from '../pages/verification.ts';
import { openRoute } from '../routing/route.ts';
import { OK, okShape } from './shapes/account.ts';
import { newAccount, password, presentSignup, signupShape } from './shapes/signup.ts';

export const signupRoutes = [
  openRoute({
    id: 'signUp',
    summary: 'Create an account on the free plan, if signup is open',
    method: 'post',
    path: '/v1/signup',
    access: 'none',
    status: 201,
    body: newAccount.extend({ password }),
    response: signupShape,
    async handle({ core, body, request, response }) {
      const created = await signUp(core, body, request.ip);
      response.setHeader('X-RateLimit-Remaining', created.remaining);
      return presentSignup(core, created);
    },
  }),

  openRoute({
    id: 'checkSlug',
    summary: 'Check whether a slug is free',
    method: 'get',
    path: '/v1/signup/check-slug',
    access: 'none',
    query: z.object({ slug: z.string() }),
    response: z.object({ available: z.boolean(), reason: z.literal('reserved').optional() }),
    async handle({ core, query, request }) {
      const status = await slugStatus(core, query.slug, request.ip);
      return {
        available: status === 'available',
        ...(status === 'reserved' && { reason: status }),
      };
    },
  }),

  openRoute({
    id: 'resendVerification',
    summary: 'Mail a new verification link',
    method: 'post',
    path: '/v1/auth/resend-verification',
    access: 'none',
    body: newAccount.pick({ email: true }),
    response: okShape,
    async handle({ core, body, request }) {
      await resendVerification(core, body.email, request.ip);
      return OK;
    },
  }),

  openRoute({
    id: 'verifyEmail',
    summary: 'The page that a verification link opens',
    method: 'get',
    path: '/v1/auth/verify-email',
    access: 'none',
    query: z.object({ token: z.string().default('') }),
    async handle({ core, query, response }) {
      if (await verifyEmail(core, query.token)) sendPage(response, VERIFIED_PAGE);
      else sendPage(response.status(400), BAD_LINK_PAGE);
    },
  }),
];
