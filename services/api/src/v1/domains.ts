import {
  addDomain,
  deleteDomain,
  getDomain,
  listDomains,
  verifyDomain,
} from '@mailstead/core/domains';
import { z } from 'zod';
import { id } from '../routing/fields.ts';
import { route } from '../routing/route.ts';
import {
  domainShape,
  domainWithRecordsShape,
  presentDomain,
  presentDomainWithRecords,
} from './shapes/domain.ts';

export const domainRoutes = [
  route({
    id: 'listDomains',
    summary: 'List custom domains',
    method: 'get',
    path: '/v1/domains',
    access: 'full',
    response: z.object({ domains: z.array(domainShape) }),
    async handle({ core, caller }) {
      return { domains: (await listDomains(core, caller)).map(presentDomain) };
    },
  }),

  route({
    id: 'createDomain',
    summary: 'Add a custom domain',
    method: 'post',
    path: '/v1/domains',
    access: 'full',
    status: 201,
    body: z.object({ domain: z.string() }),
    response: domainWithRecordsShape,
    async handle({ core, caller, body }) {
      return presentDomainWithRecords(core, await addDomain(core, caller, body.domain));
    },
  }),

  route({
    id: 'getDomain',
    summary: 'Get a domain, and the DNS records to publish',
    method: 'get',
    path: '/v1/domains/:id',
    access: 'full',
    params: z.object({ id }),
    response: domainWithRecordsShape,
    async handle({ core, caller, params }) {
      return presentDomainWithRecords(core, await getDomain(core, caller, params.id));
    },
  }),

  route({
    id: 'verifyDomain',
    summary: "Check a domain's DNS records now",
    method: 'post',
    path: '/v1/domains/:id/verify',
    access: 'full',
    params: z.object({ id }),
    response: z.object({
      domain: domainShape,
      verification: z.object({
        mx: z.boolean(),
        spf: z.boolean(),
        dkim: z.boolean(),
        dmarc: z.boolean(),
        allVerified: z.boolean(),
      }),
      problems: z.array(z.string()).describe('What this check found wrong'),
    }),
    async handle({ core, caller, params }) {
      const { domain, problems } = await verifyDomain(core, caller, params.id);
      const verification = {
        mx: domain.mxVerified,
        spf: domain.spfVerified,
        dkim: domain.dkimVerified,
        dmarc: domain.dmarcVerified,
        allVerified: domain.status === 'VERIFIED',
      };
      return { domain: presentDomain(domain), verification, problems };
    },
  }),

  route({
    id: 'deleteDomain',
    summary: 'Delete a domain that has no mailboxes',
    method: 'delete',
    path: '/v1/domains/:id',
    access: 'full',
    params: z.object({ id }),
    response: z.object({ deleted: z.literal(true) }),
    async handle({ core, caller, params }) {
      await deleteDomain(core, caller, params.id);
      return { deleted: true as const };
    },
  }),
];
