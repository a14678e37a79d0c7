import type { Core } from '@mailstead/core';
import { deleteMailbox } from '@mailstead/core/deletion';
import {
  createMailbox,
  listMailboxes,
  type OpenMailbox,
  openMailbox,
  readUsage,
  updateMailbox,
} from '@mailstead/core/mailboxes';
import { z } from 'zod';
import { id } from '../routing/fields.ts';
import { route } from '../routing/route.ts';
import { filterMode, mailboxShape, presentMailbox } from './shapes/mailbox.ts';

const params = z.object({ id });
const displayName = z.string().max(255).nullish().describe('The name in From on outgoing mail');
const oneMailbox = z.object({ mailbox: mailboxShape });

async function answerWith(core: Core, mailbox: OpenMailbox): Promise<z.infer<typeof oneMailbox>> {
  const usageOf = await readUsage(core, [mailbox]);
  return { mailbox: presentMailbox(core, mailbox, usageOf(mailbox.id)) };
}

export const mailboxRoutes = [
  route({
    id: 'listMailboxes',
    summary: 'List mailboxes',
    method: 'get',
    path: '/v1/mailboxes',
    access: 'any',
    response: z.object({ mailboxes: z.array(mailboxShape) }),
    async handle({ core, caller }) {
      const mailboxes = await listMailboxes(core, caller);
      const usageOf = await readUsage(core, mailboxes);
      return {
        mailboxes: mailboxes.map((mailbox) => ({
          ...presentMailbox(core, mailbox, usageOf(mailbox.id)),
          receivedThisMonth: usageOf(mailbox.id).thisMonth.received,
        })),
      };
    },
  }),

  route({
    id: 'createMailbox',
    summary: 'Create a mailbox',
    method: 'post',
    path: '/v1/mailboxes',
    access: 'full',
    status: 201,
    body: z.object({
      address: z.string().describe('The local part'),
      domainId: id.nullish(),
      displayName,
    }),
    response: oneMailbox,
    handle: async ({ core, caller, body: { address, ...fields } }) =>
      answerWith(core, await createMailbox(core, caller, { localPart: address, ...fields })),
  }),

  route({
    id: 'getMailbox',
    summary: 'Get a mailbox',
    method: 'get',
    path: '/v1/mailboxes/:id',
    access: 'any',
    params,
    response: oneMailbox,
    handle: async ({ core, caller, params }) =>
      answerWith(core, await openMailbox(core, caller, params.id)),
  }),

  route({
    id: 'updateMailbox',
    summary: 'Rename, pause or resume a mailbox',
    method: 'patch',
    path: '/v1/mailboxes/:id',
    access: 'any',
    params,
    body: z.object({
      displayName,
      status: z.enum(['ACTIVE', 'PAUSED']).optional(),
      filterMode: filterMode.optional(),
    }),
    response: oneMailbox,
    async handle({ core, caller, params, body }) {
      const mailbox = await openMailbox(core, caller, params.id);
      return answerWith(core, await updateMailbox(core, mailbox, body));
    },
  }),

  route({
    id: 'deleteMailbox',
    summary: 'Delete a mailbox and its mail',
    method: 'delete',
    path: '/v1/mailboxes/:id',
    access: 'full',
    params,
    response: z.object({ deleted: z.literal(true) }),
    async handle({ core, caller, params }) {
      await deleteMailbox(core, await openMailbox(core, caller, params.id));
      return { deleted: true } as const;
    },
  }),
];
