import type { Core } from '@mailstead/core';
import { type Domain, recordsFor } from '@mailstead/core/domains';
import { z } from 'zod';
import { id, time } from '../../routing/fields.ts';

export const domainShape = z
  .object({
    id,
    userId: z.string(),
    domain: z.string(),
    status: z.enum(['PENDING_VERIFICATION', 'VERIFIED']),
    mxVerified: z.boolean(),
    spfVerified: z.boolean(),
    dkimVerified: z.boolean(),
    dmarcVerified: z.boolean(),
    dkimPublicKey: z.string(),
    dkimSelector: z.string(),
    externalDomainId: z.null(),
    stalwartProvisioned: z.boolean(),
    createdAt: time,
    updatedAt: time,
  })
  .meta({ id: 'Domain' });

const txtRecord = z
  .object({ type: z.literal('TXT'), host: z.string(), value: z.string() })
  .meta({ id: 'TxtRecord' });
const mxRecord = z
  .object({ type: z.literal('MX'), host: z.string(), value: z.string(), priority: z.int() })
  .meta({ id: 'MxRecord' });

export const domainWithRecordsShape = z
  .object({
    domain: domainShape,
    dnsRecords: z.object({
      mx: mxRecord,
      sendMx: mxRecord.describe('Brings bounces back'),
      spf: txtRecord,
      dkim: z.array(txtRecord),
      dmarc: txtRecord,
    }),
  })
  .meta({ id: 'DomainWithRecords' });

export function presentDomain(domain: Domain): z.infer<typeof domainShape> {
  return {
    id: domain.id,
    userId: domain.accountId ?? '',
    domain: domain.name,
    status: domain.status,
    mxVerified: domain.mxVerified,
    spfVerified: domain.spfVerified,
    dkimVerified: domain.dkimVerified,
    dmarcVerified: domain.dmarcVerified,
    dkimPublicKey: domain.dkimPublicKey,
    dkimSelector: domain.dkimSelector,
    externalDomainId: null,
    stalwartProvisioned: domain.status === 'VERIFIED',
    createdAt: domain.createdAt.toISOString(),
    updatedAt: domain.updatedAt.toISOString(),
  };
}

export function presentDomainWithRecords(
  { settings }: Core,
  domain: Domain,
): z.infer<typeof domainWithRecordsShape> {
  const records = recordsFor(settings, domain);
  return { domain: presentDomain(domain), dnsRecords: { ...records, dkim: [records.dkim] } };
}
