import { invalid } from '@mailstead/core';
import {
  createMailbox,
  listMailboxes,
  type Mailbox,
  openMailbox,
  type OpenMailbox,
  openMailboxAt,
} from '@mailstead/core/mailboxes';
import { z } from 'zod';
import { id } from '../routing/fields.ts';
import { tool, type ToolContext } from './tool.ts';

export const mailboxField = z
  .string()
  .optional()
  .describe('Its address or id. Needed only if you have several mailboxes');

export async function chooseMailbox(
  { core, caller }: ToolContext,
  given: string | undefined,
): Promise<OpenMailbox> {
  if (given) {
    const { data: mailboxId } = id.safeParse(given);
    return mailboxId ? openMailbox(core, caller, mailboxId) : openMailboxAt(core, caller, given);
  }
  const mailboxes = await listMailboxes(core, caller);
  const [only] = mailboxes;
  if (only && mailboxes.length === 1) return only;
  throw invalid(`You have ${mailboxes.length} mailboxes: give "mailbox", from list_mailboxes`);
}

function presentMailbox({ id, address, displayName, status }: Mailbox): object {
  return { id, address, displayName: displayName ?? undefined, status };
}

export const mailboxTools = [
  tool({
    name: 'list_mailboxes',
    title: 'List mailboxes',
    description: 'Lists your mailboxes with their email addresses. Call it to learn your address.',
    effect: 'reads',
    input: z.object({}),
    run: async (_input, { core, caller }) => ({
      mailboxes: (await listMailboxes(core, caller)).map(presentMailbox),
    }),
  }),

  tool({
    name: 'create_mailbox',
    title: 'Create a mailbox',
    description: 'Makes a new email address that receives mail at once. Needs a full-access key.',
    effect: 'adds',
    input: z.strictObject({
      name: z.string().describe('The part before the @'),
      displayName: z.string().max(255).optional().describe('The name that recipients see'),
    }),
    async run({ name, displayName }, { core, caller }) {
      return presentMailbox(await createMailbox(core, caller, { localPart: name, displayName }));
    },
  }),
];
