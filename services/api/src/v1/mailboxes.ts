import { createMailbox, listMailboxes, readUsage } from '@mailstead/core/mailboxes';
import { z } from 'zod';
import { id } from '../routing/fields.ts';
import { route } from '../routing/route.ts';
import { mailboxShape, presentMailbox } from './shapes/mailbox.ts';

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
      displayName: z.string().max(255).nullish(),
    }),
    response: z.object({ mailbox: mailboxShape }),
    async handle({ core, caller, body: { address, ...fields } }) {
      const mailbox = await createMailbox(core, caller, { localPart: address, ...fields });
      const usageOf = await readUsage(core, [mailbox]);
      return { mailbox: presentMailbox(core, mailbox, usageOf(mailbox.id)) };
    },
  }),
];
