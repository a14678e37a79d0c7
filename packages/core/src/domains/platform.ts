import type { Domain } from '@mailstead/db';
import type { Core } from '../core.ts';
import { hashId } from '../hash.ts';
import { newDkimKey } from './new-key.ts';
import { type DnsRecord, recordsFor } from './records.ts';

type Stores = Pick<Core, 'db' | 'settings' | 'secrets'>;

/** The row that holds the key of MAILSTEAD_DOMAIN, made on first need. No account owns it. */
export async function platformDomain({ db, settings, secrets }: Stores): Promise<Domain> {
  // Processes that race here make the same id, so only one of their keys is kept.
  const id = hashId('platform domain', settings.domain);
  const existing = await db.domain.findUnique({ where: { id } });
  if (existing) return existing;
  await db.domain.createMany({
    data: { id, name: settings.domain, ...(await newDkimKey(secrets)) },
    skipDuplicates: true,
  });
  return db.domain.findUniqueOrThrow({ where: { id } });
}

/** By the record's purpose. The platform's return path is on its domain itself, so SPF is too. */
export async function platformRecords(stores: Stores): Promise<Record<string, DnsRecord>> {
  const domain = await platformDomain(stores);
  const { mx, spf, dkim, dmarc } = recordsFor(stores.settings, domain);
  return { MX: mx, SPF: { ...spf, host: domain.name }, DKIM: dkim, DMARC: dmarc };
}
