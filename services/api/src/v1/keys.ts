import { notFound } from '@mailstead/core';
import { createKey, listKeys, revokeKey } from '@mailstead/core/keys';
import { z } from 'zod';
import { id, time } from '../routing/fields.ts';
import { route } from '../routing/route.ts';

const keyShape = z
  .object({
    id: z.string(),
    name: z.string().nullable(),
    prefix: z.string(),
    enabled: z.boolean().describe('False once it is revoked'),
    mailboxIds: z.array(id).describe('Empty for full access'),
    lastUsedAt: time.nullable().describe('To the minute'),
    createdAt: time,
  })
  .meta({ id: 'ApiKey' });

export const keyRoutes = [
  route({
    id: 'listApiKeys',
    summary: 'List API keys',
    method: 'get',
    path: '/v1/api-keys',
    access: 'full',
    // Revoking a key takes its id, which only this list gives.
    whileSuspended: true,
    response: z.object({ keys: z.array(keyShape) }),
    handle: async ({ core, caller }) => ({
      keys: (await listKeys(core, caller)).map(({ id, name, prefix, mailboxIds, ...key }) => ({
        ...{ id, name, prefix, mailboxIds },
        enabled: key.revokedAt === null,
        lastUsedAt: key.lastUsedAt?.toISOString() ?? null,
        createdAt: key.createdAt.toISOString(),
      })),
    }),
  }),

  route({
    id: 'createApiKey',
    summary: 'Create an API key',
    method: 'post',
    path: '/v1/api-keys',
    access: 'full',
    status: 201,
    body: z.object({
      name: z.string().trim().max(255).nullish(),
      mailboxIds: z.array(id).max(1000).optional().describe('Absent or empty for full access'),
    }),
    response: z.object({
      key: z.string().describe('Shown only here'),
      prefix: z.string(),
      scoped: z.boolean(),
    }),
    async handle({ core, caller, body }) {
      const { key, prefix, mailboxIds } = await createKey(core, caller, body);
      return { key, prefix, scoped: mailboxIds.length > 0 };
    },
  }),

  route({
    id: 'revokeApiKey',
    summary: 'Revoke an API key',
    method: 'delete',
    path: '/v1/api-keys/:id',
    access: 'full',
    whileSuspended: true,
    params: z.object({ id: z.string() }),
    response: z.object({ revoked: z.literal(true) }),
    async handle({ core, caller, params }) {
      // A key's id is opaque to clients, so none is malformed.
      const { data: keyId } = id.safeParse(params.id);
      if (!keyId) throw notFound('API key');
      await revokeKey(core, caller, keyId);
      return { revoked: true } as const;
    },
  }),
];
