import { addAbortSignal } from 'node:stream';
import type { Authentication } from '@mailstead/events';
import { normalizeAddress, type ParsedMessage } from '@mailstead/mime/parse';
import type * as Mailauth from 'mailauth';
import type { Core } from '../core.ts';
import { openRaw, type RawLocation } from '../files/raw.ts';
import { timedResolver } from './timed-resolver.ts';

/** The machine that handed the mail over, as SMTP saw it. */
export interface SmtpClient {
  ip: string;
  helo: string;
}

interface Evidence {
  client: SmtpClient;
  sender: string;
  parsed: ParsedMessage;
  raw: RawLocation;
}

/** A result word of RFC 8601 §2.7, and the domains that passed. */
interface Outcome {
  result: string;
  domains: string[];
}

interface Checker {
  mailauth: typeof Mailauth;
  resolver: Mailauth.DNSResolver;
  deadline: AbortSignal;
}

/** Each signature may cost a pass over the body. RFC 6376 §6.1 lets a verifier limit them. */
const MAX_SIGNATURES = 10;
/** Of several signatures, the one whose result comes first here is reported. */
const DKIM_RESULTS = ['pass', 'fail', 'temperror', 'policy', 'neutral'];

/** mailauth is slow to load, so a server that checks no senders never does. */
export async function loadSenderChecks(): Promise<typeof Mailauth> {
  return import('mailauth');
}

/** SPF, DKIM and DMARC by our own lookups. What the message says of itself counts for nothing. */
export async function checkSender(core: Core, evidence: Evidence): Promise<Authentication> {
  const mailauth = await loadSenderChecks();
  const deadline = AbortSignal.timeout(core.settings.receiving.verifyTimeoutMs);
  const checker = { mailauth, deadline, resolver: timedResolver(core.dns, deadline) };
  const failed = (err: unknown): Outcome => {
    core.log.debug({ err }, 'a sender check failed');
    return { result: deadline.aborted ? 'temperror' : 'permerror', domains: [] };
  };

  const spf = checkSpf(checker, evidence).catch(failed);
  const dkim = checkDkim(core, checker, evidence).catch(failed);
  const dmarc = checkDmarc(checker, evidence.parsed, spf, dkim).catch(failed);
  return { spf: (await spf).result, dkim: (await dkim).result, dmarc: (await dmarc).result };
}

async function checkSpf(
  { mailauth, resolver }: Checker,
  { client, sender }: Evidence,
): Promise<Outcome> {
  const { status, domain } = await mailauth.spf({
    ...client,
    sender: normalizeAddress(sender) ?? sender,
    resolver,
  });
  return { result: status.result, domains: status.result === 'pass' ? [domain] : [] };
}

async function checkDkim(
  core: Core,
  { mailauth, resolver, deadline }: Checker,
  { parsed, raw }: Evidence,
): Promise<Outcome> {
  const signatures = parsed.headers['dkim-signature']?.split('\n').length ?? 0;
  if (signatures === 0) return { result: 'none', domains: [] };
  if (signatures > MAX_SIGNATURES) return { result: 'policy', domains: [] };

  const message = await openRaw(core, raw);
  const input = Buffer.isBuffer(message) ? message : addAbortSignal(deadline, message);
  const { results } = await mailauth.dkimVerify(input, { resolver });
  const words = results.map(({ status }) => dkimResult(status));
  return {
    result: DKIM_RESULTS.find((word) => words.includes(word)) ?? 'neutral',
    domains: results.flatMap(({ signingDomain }, at) =>
      words[at] === 'pass' ? signingDomain : [],
    ),
  };
}

function dkimResult({ result, comment, underSized }: Mailauth.DKIMResult['status']): string {
  // RFC 6376 §6.1.3: a changed body is a failure. mailauth calls it neutral.
  if (comment === 'body hash did not verify') return 'fail';
  // RFC 6376 §8.2: anyone may have written the text past a signature's l= length.
  return result === 'pass' && underSized ? 'policy' : result;
}

async function checkDmarc(
  { mailauth, resolver }: Checker,
  { from, headers }: ParsedMessage,
  spf: Promise<Outcome>,
  dkim: Promise<Outcome>,
): Promise<Outcome> {
  const domain = (normalizeAddress(from) ?? from).split('@').slice(1).at(-1);
  // The policy is fetched first, so that a slow SPF record cannot use up its time.
  const policy = domain && (await mailauth.dmarc({ headerFrom: domain, resolver }));
  if (!policy) return { result: 'none', domains: [] };
  // RFC 7489 §6.6.1: with two From fields, the one that is signed need not be the one that is shown.
  if (policy.status.result !== 'fail' || headers.from?.includes('\n'))
    return { result: policy.status.result, domains: [] };

  // RFC 7489 §3.1. mailauth reads adkim=s and aspf=s, and then aligns loosely all the same.
  const eligible = ({ domains }: Outcome, { strict }: { strict: boolean }): string[] =>
    domains.filter((name) => !strict || name.toLowerCase() === domain);
  const verdict = await mailauth.dmarc({
    headerFrom: domain,
    spfDomains: eligible(await spf, policy.alignment.spf),
    dkimDomains: eligible(await dkim, policy.alignment.dkim).map((name) => ({ domain: name })),
    resolver,
  });
  return { result: verdict ? verdict.status.result : 'none', domains: [] };
}
