import { openMailbox } from '@mailstead/core/mailboxes';
import { deliverSample } from '@mailstead/core/samples';
import { z } from 'zod';
import { id } from '../routing/fields.ts';
import { route } from '../routing/route.ts';

export const sampleRoutes = [
  route({
    id: 'deliverSample',
    summary: 'Deliver a sample message, which counts and makes events like any inbound mail',
    method: 'post',
    path: '/v1/mailboxes/:id/sample',
    access: 'any',
    status: 201,
    params: z.object({ id }),
    response: z.object({ id: id.describe('Of the message') }),
    handle: async ({ core, caller, params }) => ({
      id: await deliverSample(core, await openMailbox(core, caller, params.id)),
    }),
  }),
];
