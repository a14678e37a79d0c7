import { type DnsRecord, findProblem } from '@mailstead/core/domains';
import { createDns, type Dns, type Settings } from '@mailstead/runtime';
import type { Finding } from './finding.ts';

export async function checkDomain(
  settings: Settings,
  records: Record<string, DnsRecord> | undefined,
): Promise<Finding[]> {
  if (!settings.domainIsSet) {
    const lines = [
      `${settings.domain} needs no records; set MAILSTEAD_DOMAIN to use a real domain`,
    ];
    return [{ verdict: 'note', subject: 'DNS', lines }];
  }
  if (!records) {
    const lines = [
      `The records of ${settings.domain} were not checked, as its DKIM key is in the database`,
      'Run the doctor again once the server has started',
    ];
    return [{ verdict: 'FAIL', subject: 'DNS', lines }];
  }

  const dns = createDns(settings.dnsServers);
  const findings = await Promise.all([
    checkHost(dns, settings.hostname),
    ...Object.entries(records).map(([subject, record]) => checkRecord(dns, subject, record)),
  ]);
  return [...findings, ...relaySpfNote(settings)];
}

async function checkHost(dns: Dns, hostname: string): Promise<Finding> {
  const subject = 'Host name';
  const answers = await Promise.allSettled([dns.resolve4(hostname), dns.resolve6(hostname)]);
  const addresses = answers.flatMap((answer) =>
    answer.status === 'fulfilled' ? answer.value : [],
  );
  if (addresses.length > 0)
    return { verdict: 'ok', subject, lines: [`${hostname} is at ${addresses.join(', ')}`] };
  const lines = [
    `No address was found for ${hostname}, where mail is to arrive (MAILSTEAD_HOSTNAME)`,
    `Publish: ${hostname}. A <this server's public address>`,
  ];
  return { verdict: 'FAIL', subject, lines };
}

async function checkRecord(dns: Dns, subject: string, record: DnsRecord): Promise<Finding> {
  const problem = await findProblem(dns, record);
  if (!problem) return { verdict: 'ok', subject, lines: [record.host] };
  return { verdict: 'FAIL', subject, lines: [problem, `Publish: ${zoneLine(record)}`] };
}

function zoneLine(record: DnsRecord): string {
  if (record.type === 'MX') return `${record.host}. MX ${record.priority} ${record.value}.`;
  // RFC 1035 §3.3: a string has at most 255 characters, and a DKIM key is longer.
  return `${record.host}. TXT "${record.value.match(/.{1,255}/g)?.join('" "') ?? ''}"`;
}

function relaySpfNote({ delivery, domains, hostname }: Settings): Finding[] {
  const namesOnlyThisServer = domains.spfMechanisms.join() === `a:${hostname}`;
  if (delivery.outbound.kind !== 'relay' || !namesOnlyThisServer) return [];
  const lines = [
    'The record allows this server, but mail leaves through a relay',
    'Set MAILSTEAD_SPF to what the relay asks for, such as include:amazonses.com',
  ];
  return [{ verdict: 'note', subject: 'SPF', lines }];
}
