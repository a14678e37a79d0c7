import { countActiveRules } from '@mailstead/core/contact-rules';
import { listMailboxes, openMailboxAt, updateMailbox } from '@mailstead/core/mailboxes';
import { z } from 'zod';
import { route } from '../routing/route.ts';
import { MAIL, MAILBOX, mailboxParams } from './paths.ts';
import { filterMode, mailboxShape, presentMailbox } from './shapes/mailbox.ts';

/** The rules that only repeat what a mode does by itself. */
const REDUNDANT_ACTION = { blacklist: 'allow', whitelist: 'block' } as const;

export const mailboxRoutes = [
  route({
    id: 'addressListMailboxes',
    summary: 'List mailboxes',
    method: 'get',
    path: `${MAIL}/mailboxes`,
    access: 'any',
    response: z.array(mailboxShape),
    handle: async ({ core, caller }) => (await listMailboxes(core, caller)).map(presentMailbox),
  }),

  route({
    id: 'addressGetMailbox',
    summary: 'Read a mailbox',
    method: 'get',
    path: MAILBOX,
    access: 'any',
    params: mailboxParams,
    response: mailboxShape,
    handle: async ({ core, caller, params }) =>
      presentMailbox(await openMailboxAt(core, caller, params.email_address)),
  }),

  route({
    id: 'addressUpdateMailbox',
    summary: "Set a mailbox's filter mode",
    method: 'patch',
    path: MAILBOX,
    access: 'full',
    params: mailboxParams,
    body: z.object({ filter_mode: filterMode.nullish() }),
    response: mailboxShape,
    async handle({ core, caller, params, body: { filter_mode: mode } }) {
      const mailbox = await openMailboxAt(core, caller, params.email_address);
      if (!mode || mode === mailbox.filterMode) return presentMailbox(mailbox);
      return {
        ...presentMailbox(await updateMailbox(core, mailbox, { filterMode: mode })),
        filter_mode_change_notice: {
          new_filter_mode: mode,
          redundant_rule_action: REDUNDANT_ACTION[mode],
          redundant_rule_count: await countActiveRules(core, mailbox, REDUNDANT_ACTION[mode]),
        },
      };
    },
  }),
];
