import { deleteMailbox } from '@mailstead/core/deletion';
import { createInbox, findInboxWebhook, inboxWebhooks, updateInbox } from '@mailstead/core/inboxes';
import { listMailboxes, openMailbox } from '@mailstead/core/mailboxes';
import { z } from 'zod';
import { count } from '../routing/fields.ts';
import { route } from '../routing/route.ts';
import { idParams, INBOX, inboxShape, listOf, paging, presentInbox } from './shapes.ts';

const MAX_PAGE = 100;

const noPod = z.null('this server has no pods, so leave it out').optional();
const fields = z.object({
  displayName: z.string().max(200).nullish(),
  externalId: z.string().max(255).nullish(),
  webhookUrl: z.string().nullish(),
});

export const inboxRoutes = [
  route({
    id: 'inboxCreate',
    summary: 'Create an inbox',
    method: 'post',
    path: '/v1/inboxes',
    access: 'full',
    status: 201,
    body: fields.extend({
      mailboxName: z
        .string()
        .regex(/^[a-z0-9.-]{3,30}$/, 'use 3 to 30 lowercase letters, digits, dots or hyphens')
        .nullish(),
      domain: z.string().nullish(),
      podId: noPod,
    }),
    response: inboxShape,
    async handle({ core, caller, body: { podId, ...inbox } }) {
      const { mailbox, webhookSecret } = await createInbox(core, caller, inbox);
      return presentInbox(mailbox, await findInboxWebhook(core, mailbox), webhookSecret);
    },
  }),

  route({
    id: 'inboxList',
    summary: 'List inboxes, newest first',
    method: 'get',
    path: '/v1/inboxes',
    access: 'any',
    query: paging.extend({
      limit: count(1).default(50).describe(`More than ${MAX_PAGE} counts as ${MAX_PAGE}`),
      podId: noPod,
    }),
    response: listOf(inboxShape),
    async handle({ core, caller, query: { limit, offset } }) {
      const all = (await listMailboxes(core, caller)).reverse();
      const page = all.slice(offset, offset + Math.min(limit, MAX_PAGE));
      const webhooks = await inboxWebhooks(core, caller, page);
      const data = page.map((mailbox) => presentInbox(mailbox, webhooks.get(mailbox.id)));
      return { data, total: all.length };
    },
  }),

  route({
    id: 'inboxGet',
    summary: 'Read an inbox',
    method: 'get',
    path: INBOX,
    access: 'any',
    params: idParams,
    response: inboxShape,
    async handle({ core, caller, params }) {
      const mailbox = await openMailbox(core, caller, params.id);
      return presentInbox(mailbox, await findInboxWebhook(core, mailbox));
    },
  }),

  route({
    id: 'inboxUpdate',
    summary: 'Change an inbox; null clears a field',
    method: 'patch',
    path: INBOX,
    access: 'full',
    params: idParams,
    body: fields,
    response: inboxShape,
    async handle({ core, caller, params, body }) {
      const opened = await openMailbox(core, caller, params.id);
      const { mailbox, webhookSecret } = await updateInbox(core, opened, body);
      return presentInbox(mailbox, await findInboxWebhook(core, mailbox), webhookSecret);
    },
  }),

  route({
    id: 'inboxDelete',
    summary: 'Delete an inbox and its mail',
    method: 'delete',
    path: INBOX,
    access: 'full',
    status: 204,
    params: idParams,
    handle: async ({ core, caller, params }) =>
      deleteMailbox(core, await openMailbox(core, caller, params.id)),
  }),
];
