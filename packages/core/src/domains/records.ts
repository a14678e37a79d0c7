import type { Domain } from '@mailstead/db';
import type { Settings } from '@mailstead/runtime';

interface MxRecord {
  type: 'MX';
  host: string;
  value: string;
  priority: number;
}

interface TxtRecord {
  type: 'TXT';
  host: string;
  value: string;
}

export type DnsRecord = MxRecord | TxtRecord;

export interface DomainRecords {
  mx: MxRecord;
  /** Brings bounces back. */
  sendMx: MxRecord;
  spf: TxtRecord;
  /** The one record that differs for each claim, and so the proof of ownership. */
  dkim: TxtRecord;
  dmarc: TxtRecord;
}

/** The domain of the return path. Its own SPF record leaves the domain's existing one alone. */
export function bounceDomainOf(name: string): string {
  return `send.${name}`;
}

export function recordsFor(
  { hostname, domains }: Settings,
  { name, dkimSelector, dkimPublicKey }: Pick<Domain, 'name' | 'dkimSelector' | 'dkimPublicKey'>,
): DomainRecords {
  const mx = (host: string): MxRecord => ({ type: 'MX', host, value: hostname, priority: 10 });
  const txt = (host: string, value: string): TxtRecord => ({ type: 'TXT', host, value });
  return {
    mx: mx(name),
    sendMx: mx(bounceDomainOf(name)),
    spf: txt(bounceDomainOf(name), `v=spf1 ${domains.spfMechanisms.join(' ')} ~all`),
    dkim: txt(`${dkimSelector}._domainkey.${name}`, `v=DKIM1; k=rsa; p=${dkimPublicKey}`),
    dmarc: txt(`_dmarc.${name}`, 'v=DMARC1; p=quarantine'),
  };
}
