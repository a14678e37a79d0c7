import { createInboxKey, revokeInboxKey } from '@mailstead/core/inboxes';
import { type ApiKey, listMailboxKeys } from '@mailstead/core/keys';
import { openMailbox } from '@mailstead/core/mailboxes';
import { z } from 'zod';
import { id, time } from '../routing/fields.ts';
import { route } from '../routing/route.ts';
import { idParams, INBOX } from './shapes.ts';

const keyShape = z
  .object({
    id,
    name: z.string().nullable(),
    podId: z.null(),
    inboxId: id,
    tokenPrefix: z.string(),
    last4: z.string(),
    createdAt: time,
    lastUsedAt: time.nullable(),
  })
  .meta({ id: 'InboxKey' });

function presentKey(inboxId: string, key: ApiKey): z.infer<typeof keyShape> {
  return {
    id: key.id,
    name: key.name,
    podId: null,
    inboxId,
    tokenPrefix: key.prefix,
    last4: key.last4,
    createdAt: key.createdAt.toISOString(),
    lastUsedAt: key.lastUsedAt?.toISOString() ?? null,
  };
}

export const keyRoutes = [
  route({
    id: 'inboxCreateKey',
    summary: 'Create a key for one inbox',
    method: 'post',
    path: `${INBOX}/api-keys`,
    access: 'full',
    status: 201,
    params: idParams,
    body: z.object({ name: z.string().max(200).nullish() }),
    response: keyShape.extend({ token: z.string().describe('Shown only here') }),
    async handle({ core, caller, params, body }) {
      const mailbox = await openMailbox(core, caller, params.id);
      const issued = await createInboxKey(core, mailbox, body.name);
      return { ...presentKey(mailbox.id, issued), token: issued.key };
    },
  }),

  route({
    id: 'inboxListKeys',
    summary: "List an inbox's active keys",
    method: 'get',
    path: `${INBOX}/api-keys`,
    access: 'full',
    params: idParams,
    response: z.object({ data: z.array(keyShape) }),
    async handle({ core, caller, params }) {
      const mailbox = await openMailbox(core, caller, params.id);
      return {
        data: (await listMailboxKeys(core, mailbox)).map((key) => presentKey(mailbox.id, key)),
      };
    },
  }),

  route({
    id: 'inboxRevokeKey',
    summary: "Revoke an inbox's key",
    method: 'delete',
    path: `${INBOX}/api-keys/:keyId`,
    access: 'full',
    status: 204,
    params: idParams.extend({ keyId: id }),
    handle: async ({ core, caller, params }) =>
      revokeInboxKey(core, await openMailbox(core, caller, params.id), params.keyId),
  }),
];
