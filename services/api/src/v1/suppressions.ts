import {
  addSuppression,
  listSuppressions,
  removeSuppression,
  type Suppression,
} from '@mailstead/core/suppressions';
import { z } from 'zod';
import { id, time } from '../routing/fields.ts';
import { route } from '../routing/route.ts';

const reason = z.enum(['BOUNCE', 'COMPLAINT', 'MANUAL']);

const suppressionShape = z
  .object({ id, email: z.string(), reason, createdAt: time })
  .meta({ id: 'Suppression' });

function presentSuppression(entry: Suppression): z.infer<typeof suppressionShape> {
  return {
    id: entry.id,
    email: entry.email,
    reason: entry.reason,
    createdAt: entry.createdAt.toISOString(),
  };
}

export const suppressionRoutes = [
  route({
    id: 'listSuppressions',
    summary: 'List the addresses that the account will not send to',
    method: 'get',
    path: '/v1/suppressions',
    access: 'full',
    response: z.object({ suppressions: z.array(suppressionShape) }),
    async handle({ core, caller }) {
      return { suppressions: (await listSuppressions(core, caller)).map(presentSuppression) };
    },
  }),

  route({
    id: 'createSuppression',
    summary: 'Suppress an address',
    method: 'post',
    path: '/v1/suppressions',
    access: 'full',
    status: 201,
    body: z.object({ email: z.string(), reason: reason.default('MANUAL') }),
    response: z.object({ suppression: suppressionShape }),
    async handle({ core, caller, body }) {
      return { suppression: presentSuppression(await addSuppression(core, caller, body)) };
    },
  }),

  route({
    id: 'deleteSuppression',
    summary: 'Allow an address again',
    method: 'delete',
    path: '/v1/suppressions/:id',
    access: 'full',
    params: z.object({ id }),
    response: z.object({ deleted: z.literal(true) }),
    async handle({ core, caller, params }) {
      await removeSuppression(core, caller, params.id);
      return { deleted: true as const };
    },
  }),
];
