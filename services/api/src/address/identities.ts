import { createIdentity, handleOf, keyNameOf, openIdentity } from '@mailstead/core/identities';
import { listMailboxes, type Mailbox } from '@mailstead/core/mailboxes';
import { z } from 'zod';
import { id, time } from '../routing/fields.ts';
import { route } from '../routing/route.ts';
import { IDENTITIES, identityParams } from './paths.ts';
import { mailboxShape, presentMailbox } from './shapes/mailbox.ts';

const identityShape = z
  .object({
    id: id.describe("The mailbox's id"),
    organization_id: id.describe("The account's id"),
    agent_handle: z.string(),
    display_name: z.string().nullable(),
    description: z.string().nullable(),
    email_address: z.string(),
    mailbox: mailboxShape,
    phone_number: z.null(),
    tunnel: z.null(),
    created_at: time,
    updated_at: time,
  })
  .meta({ id: 'AddressIdentity' });

function presentIdentity(mailbox: Mailbox): z.infer<typeof identityShape> {
  const shown = presentMailbox(mailbox);
  return {
    id: mailbox.id,
    organization_id: mailbox.accountId,
    agent_handle: handleOf(mailbox),
    display_name: mailbox.displayName,
    description: mailbox.description,
    email_address: mailbox.address,
    mailbox: shown,
    phone_number: null,
    tunnel: null,
    created_at: shown.created_at,
    updated_at: shown.updated_at,
  };
}

export const identityRoutes = [
  route({
    id: 'addressListIdentities',
    summary: 'List identities, one for each mailbox',
    method: 'get',
    path: IDENTITIES,
    access: 'any',
    response: z.array(identityShape),
    handle: async ({ core, caller }) => (await listMailboxes(core, caller)).map(presentIdentity),
  }),

  route({
    id: 'addressCreateIdentity',
    summary: 'Create an identity with its mailbox',
    method: 'post',
    path: IDENTITIES,
    status: 201,
    access: 'full',
    body: z.object({
      agent_handle: z
        .string()
        .regex(/^[\w.-]{1,64}$/, 'use 1 to 64 letters, digits, ".", "_" and "-"'),
      display_name: z.string().max(255).nullish(),
      description: z.string().max(4096).nullish(),
      mailbox: z
        .object({
          email_local_part: z.string().nullish().describe('Default: the handle'),
          sending_domain: z.string().nullish().describe("Default: the platform's domain"),
        })
        .nullish(),
    }),
    response: identityShape,
    async handle({ core, caller, body }) {
      const mailbox = await createIdentity(core, caller, {
        handle: body.agent_handle,
        localPart: body.mailbox?.email_local_part,
        domain: body.mailbox?.sending_domain,
        displayName: body.display_name,
        description: body.description,
      });
      return presentIdentity(mailbox);
    },
  }),

  route({
    id: 'addressGetIdentity',
    summary: 'Read an identity',
    method: 'get',
    path: `${IDENTITIES}/:handle`,
    access: 'any',
    params: identityParams,
    response: identityShape,
    handle: async ({ core, caller, params }) =>
      presentIdentity(await openIdentity(core, caller, params.handle)),
  }),

  route({
    id: 'addressWhoami',
    summary: 'Describe the key that asks',
    method: 'get',
    path: '/api/whoami',
    access: 'any',
    response: z.object({
      auth_type: z.literal('api_key'),
      auth_subtype: z.enum(['api_key.admin_scoped', 'api_key.agent_scoped.claimed']),
      organization_id: id,
      key_id: id.nullable(),
      label: z.string().nullable(),
    }),
    handle: async ({ core, caller }) => ({
      auth_type: 'api_key' as const,
      auth_subtype: caller.mailboxIds
        ? ('api_key.agent_scoped.claimed' as const)
        : ('api_key.admin_scoped' as const),
      organization_id: caller.account.id,
      key_id: caller.keyId,
      label: await keyNameOf(core, caller),
    }),
  }),
];
