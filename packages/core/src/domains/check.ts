import { type Dns, errorCode, errorMessage } from '@mailstead/runtime';
import type { DnsRecord } from './records.ts';

/**
 * Why DNS does not do what `record` asks for, or null if it does. What is published need not be
 * the same text. No answer from DNS is repeated in the problem, since it is a stranger's text.
 */
export async function findProblem(dns: Dns, record: DnsRecord): Promise<string | null> {
  try {
    if (record.type === 'MX') return await mxProblem(dns, record);
    // RFC 7208 §3.3 and RFC 6376 §3.6.2.2: the strings of a record are joined with nothing between.
    const texts = (await dns.resolveTxt(record.host)).map((strings) => strings.join('').trim());
    if (record.value.startsWith('v=spf1')) return spfProblem(texts, record);
    if (record.value.startsWith('v=DKIM1')) return dkimProblem(texts, record);
    return dmarcProblem(texts, record);
  } catch (error) {
    const code = errorCode(error);
    if (code === 'ENOTFOUND' || code === 'ENODATA')
      return `${record.host} has no ${record.type} record`;
    return `The ${record.type} lookup of ${record.host} failed (${code ?? errorMessage(error)})`;
  }
}

async function mxProblem(dns: Dns, { host, value }: DnsRecord): Promise<string | null> {
  const records = await dns.resolveMx(host);
  const ours = records.filter(({ exchange }) => exchange.toLowerCase() === value);
  if (ours.length === 0) return `No MX record of ${host} names ${value}`;
  // RFC 5321 §5.1: mail goes to the lowest number first.
  const first = Math.min(...records.map(({ priority }) => priority));
  if (ours.some(({ priority }) => priority === first)) return null;
  return `Another MX record of ${host} has a lower priority number than ${value}, and gets the mail`;
}

function spfProblem(texts: string[], { host, value }: DnsRecord): string | null {
  const [policy, second] = texts.filter((text) => /^v=spf1(?: |$)/i.test(text));
  if (policy === undefined) return `${host} has no SPF record`;
  // RFC 7208 §4.5.
  if (second) return `${host} has more than one SPF record, which voids them all: merge them`;
  const published = mechanismsOf(policy);
  const missing = mechanismsOf(value).filter((mechanism) => !published.includes(mechanism));
  return missing.length === 0 ? null : `The SPF record of ${host} lacks ${missing.join(' ')}`;
}

/** RFC 7208 §5.1: whatever follows `all` is ignored. */
function mechanismsOf(policy: string): string[] {
  const [effective = ''] = policy.toLowerCase().split(/ [+?~-]?all(?: |$)/);
  return effective
    .split(/ +/)
    .slice(1)
    .map((term) => term.replace(/^\+/, ''));
}

function dkimProblem(texts: string[], { host, value }: DnsRecord): string | null {
  if (texts.some((text) => policyTag(text) === policyTag(value))) return null;
  return `The TXT record of ${host} does not hold this domain's whole DKIM key`;
}

/** Any policy will do: how strict to be is for the owner to say. */
function dmarcProblem(texts: string[], { host }: DnsRecord): string | null {
  const [policy, second] = texts.filter((text) => /^v\s*=\s*DMARC1\s*(?:;|$)/.test(text));
  if (policy === undefined) return `${host} has no DMARC record`;
  // RFC 7489 §6.6.3.
  if (second) return `${host} has more than one DMARC record, which voids them all: keep one`;
  if (/^(?:none|quarantine|reject)$/i.test(policyTag(policy) ?? '')) return null;
  return `The DMARC record of ${host} needs p=none, p=quarantine or p=reject`;
}

/** The value of `p=`. RFC 6376 §3.2 allows white space around it, and inside a key. */
function policyTag(text: string): string | undefined {
  return /(?:^|;)p=([^;]*)/.exec(text.replace(/\s+/g, ''))?.[1];
}
