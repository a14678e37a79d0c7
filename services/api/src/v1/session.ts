import type { Caller, Core } from '@mailstead/core';
import { verifyPassword } from '@mailstead/core/accounts';
import { authenticate } from '@mailstead/core/keys';
import { endSession, redeemSignInLink, startSession } from '@mailstead/core/sessions';
import { VERSION } from '@mailstead/runtime';
import { z } from 'zod';
import { id } from '../routing/fields.ts';
import { openRoute, route } from '../routing/route.ts';
import {
  clearSessionCookie,
  requireOwnOrigin,
  sessionTokenOf,
  setSessionCookie,
} from '../routing/session-cookie.ts';

const sessionShape = z
  .object({
    account: z.object({ id, email: z.string(), plan: z.string(), suspended: z.boolean() }),
    mailboxIds: z.array(id).nullable().describe('Null for full access'),
    server: z.object({
      version: z.string(),
      domain: z.string(),
      smtpPort: z.int(),
      sandbox: z.boolean().describe('Mail to outside addresses goes nowhere'),
    }),
  })
  .meta({ id: 'Session' });

function presentSession(
  { settings }: Core,
  { account, mailboxIds }: Caller,
): z.infer<typeof sessionShape> {
  return {
    account: {
      id: account.id,
      email: account.email,
      plan: account.plan,
      suspended: account.suspendedAt !== null,
    },
    mailboxIds,
    server: {
      version: VERSION,
      domain: settings.domain,
      smtpPort: settings.receiving.smtpPort,
      sandbox: settings.delivery.outbound.kind === 'sandbox',
    },
  };
}

export const sessionRoutes = [
  openRoute({
    id: 'signIn',
    summary: "Start a browser session, kept in the console's cookie",
    method: 'post',
    path: '/v1/session',
    access: 'none',
    status: 201,
    body: z.union(
      [
        z.object({ apiKey: z.string().trim() }),
        z.object({ link: z.string() }),
        z.object({ email: z.string(), password: z.string() }),
      ],
      'needs apiKey, or link, or email and password',
    ),
    response: sessionShape,
    async handle({ core, body, request, response }) {
      requireOwnOrigin(core, request);
      const caller = await ('apiKey' in body
        ? authenticate(core, body.apiKey)
        : 'link' in body
          ? redeemSignInLink(core, body.link)
          : verifyPassword(core, body, request.ip));
      setSessionCookie(core, response, await startSession(core, caller));
      return presentSession(core, caller);
    },
  }),

  route({
    id: 'getSession',
    summary: 'Describe the caller and this server',
    method: 'get',
    path: '/v1/session',
    access: 'any',
    whileSuspended: true,
    response: sessionShape,
    handle: ({ core, caller }) => presentSession(core, caller),
  }),

  openRoute({
    id: 'signOut',
    summary: 'End the browser session',
    method: 'delete',
    path: '/v1/session',
    access: 'none',
    response: z.object({ ok: z.literal(true) }),
    async handle({ core, request, response }) {
      const token = sessionTokenOf(core, request);
      if (token) await endSession(core, token);
      clearSessionCookie(core, response);
      return { ok: true } as const;
    },
  }),
];
